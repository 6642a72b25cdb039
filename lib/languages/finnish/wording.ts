import type { Wording } from '../wording';
import { inflectFinnish } from './inflect';

const DIRECTIONS = { n: 'pohjois', e: 'itä', s: 'etelä', w: 'länsi', c: 'keski' };
const PLURAL_COUNTRIES: Record<string, [genitive: string, inessive: string]> = {
  US: ['Yhdysvaltain', 'Yhdysvalloissa'],
  NL: ['Alankomaiden', 'Alankomaissa'],
  GB: ['Britannian', 'Britanniassa'],
  PH: ['Filippiinien', 'Filippiineillä'],
  RU: ['Venäjän', 'Venäjällä'],
};

export const wording: Wording = {
  categories: {
    person: 'henkilö',
    place: 'paikka',
    organisation: 'yritys',
    date: 'ajankohta',
    age: 'ikä',
    identifier: 'tunniste',
    contact: 'yhteystieto',
    occupation: 'ammatti',
    family: 'sukulainen',
    health: 'terveystieto',
    other: 'tieto',
  },
  places: {
    village: 'kylä',
    smallTown: 'pikkukaupunki',
    town: 'kaupunki',
    city: 'suurkaupunki',
    largeCity: 'miljoonakaupunki',
    region: 'alue',
    country: 'maa',
    unknown: 'paikka',
  },
  organisations: {
    university: 'yliopisto',
    school: 'koulu',
    kindergarten: 'päiväkoti',
    hospital: 'sairaala',
    bank: 'pankki',
    court: 'tuomioistuin',
    authority: 'virasto',
    association: 'yhdistys',
    company: 'yritys',
    unknown: 'organisaatio',
  },
  // No plurals, since singulars such as *mies* end as the other languages' plurals do.
  kin: {
    grandparent: ['isovanhempi'],
    grandchild: ['lapsenlapsi'],
    sibling: ['sisarus'],
    parent: ['vanhempi'],
    child: ['lapsi'],
    partner: ['kumppani'],
    relative: ['sukulainen'],
  },
  children: {
    baby: 'vauva',
    toddler: 'taapero',
    preschool: 'leikki-ikäinen',
    school: 'kouluikäinen',
    adolescent: 'teini-ikäinen',
  },
  childInSentence: { declinedAge: /vuotia/ },
  someTime: 'jonkin aikaa',
  position({ code, name }, direction) {
    const [genitive, inessive] =
      PLURAL_COUNTRIES[code] ??
      (['Gen', 'Ine'] as const).map((each) => inflectFinnish(name, { case: each }, true));
    return direction ? `${genitive} ${DIRECTIONS[direction]}osassa` : inessive!;
  },
  period: (decade, part) => ({
    head: `${decade}-luvun ${{ early: 'alku', mid: 'puoliväli', late: 'loppu' }[part]}`,
  }),
};
