import type { Wording } from '../wording';
import { declineRussian, type RussianCase } from './declension';

const DIRECTIONS = { n: 'на севере', e: 'на востоке', s: 'на юге', w: 'на западе', c: 'в центре' };
const IRREGULAR_COUNTRIES: Record<string, [genitive: string, locative: string]> = {
  US: ['США', 'США'],
  AE: ['ОАЭ', 'ОАЭ'],
  NL: ['Нидерландов', 'Нидерландах'],
  PH: ['Филиппин', 'Филиппинах'],
  BY: ['Беларуси', 'Беларуси'],
  EG: ['Египта', 'Египте'],
};

export const wording: Wording = {
  categories: {
    person: 'm человек',
    place: 'n место',
    organisation: 'f компания',
    date: 'f дата',
    age: 'm возраст',
    identifier: 'm номер',
    contact: 'm адрес',
    occupation: 'f профессия',
    family: 'm родственник',
    health: 'n заболевание',
    other: 'f деталь',
  },
  places: {
    village: 'n село',
    smallTown: 'm небольшой город',
    town: 'm город',
    city: 'm крупный город',
    largeCity: 'm мегаполис',
    region: 'm регион',
    country: 'f страна',
    unknown: 'm населённый пункт',
  },
  organisations: {
    university: 'm университет',
    school: 'f школа',
    kindergarten: 'm детсад',
    hospital: 'f больница',
    bank: 'm банк',
    court: 'm суд',
    authority: 'n ведомство',
    association: 'n объединение',
    company: 'f компания',
    unknown: 'f организация',
  },
  kin: {
    grandparent: ['m дедушка или бабушка', 'дедушки и бабушки'],
    grandchild: ['m внук или внучка', 'внуки'],
    sibling: ['m брат или сестра', 'братья или сёстры'],
    parent: ['m родитель', 'родители'],
    child: ['m ребёнок', 'дети'],
    partner: ['m партнёр', 'партнёры'],
    relative: ['m родственник', 'родственники'],
  },
  children: {
    baby: 'm младенец',
    toddler: 'm малыш',
    preschool: 'm дошкольник',
    school: 'm школьник',
    adolescent: 'm подросток',
  },
  someTime: 'некоторое время',
  position({ code, name }, direction) {
    const form = (each: RussianCase): string =>
      name.replace(/\p{L}{3,}/gu, (word) => declineRussian(word, each, { animate: false }));
    const [genitive, locative] = IRREGULAR_COUNTRIES[code] ?? [form('Gen'), form('Loc')];
    if (direction) return `${DIRECTIONS[direction]} ${genitive}`;
    return `${/^[ВФ][рь]/.test(name) ? 'во' : 'в'} ${locative}`;
  },
  period: (decade, part) => ({
    head: { early: 'начало', mid: 'середина', late: 'конец' }[part],
    tail: ` ${decade}-х`,
  }),
};
