import { wordsBefore } from '../grammar';
import type { Wording } from '../wording';

const DIRECTIONS = { n: 'Norden', e: 'Osten', s: 'Süden', w: 'Westen', c: 'Zentrum' };
/** The countries that take an article: after “in”, and in the genitive. */
const WITH_ARTICLE: Record<string, [string, string]> = {
  CH: ['der Schweiz', 'der Schweiz'],
  TR: ['der Türkei', 'der Türkei'],
  UA: ['der Ukraine', 'der Ukraine'],
  SK: ['der Slowakei', 'der Slowakei'],
  MN: ['der Mongolei', 'der Mongolei'],
  US: ['den USA', 'der USA'],
  NL: ['den Niederlanden', 'der Niederlande'],
  PH: ['den Philippinen', 'der Philippinen'],
  GB: ['Großbritannien', 'von Großbritannien'],
};

export const wording: Wording = {
  categories: {
    person: 'f Person',
    place: 'm Ort',
    organisation: 'f Firma',
    date: 'n Datum',
    age: 'n Alter',
    identifier: 'f Nummer',
    contact: 'f Adresse',
    occupation: 'm Beruf',
    family: 'n Familienmitglied',
    health: 'f Erkrankung',
    other: 'f Angabe',
  },
  places: {
    village: 'n Dorf',
    smallTown: 'f Kleinstadt',
    town: 'f Stadt',
    city: 'f Großstadt',
    largeCity: 'f Millionenstadt',
    region: 'f Region',
    country: 'n Land',
    unknown: 'm Ort',
  },
  organisations: {
    university: 'f Universität',
    school: 'f Schule',
    kindergarten: 'm Kindergarten',
    hospital: 'n Krankenhaus',
    bank: 'f Bank',
    court: 'n Gericht',
    authority: 'f Behörde',
    association: 'm Verein',
    company: 'f Firma',
    unknown: 'f Organisation',
  },
  kin: {
    grandparent: ['m Großelternteil', 'Großeltern'],
    grandchild: ['n Enkelkind', 'Enkelkinder'],
    sibling: ['n Geschwister', 'Geschwister'],
    parent: ['m Elternteil', 'Eltern'],
    child: ['n Kind', 'Kinder'],
    partner: ['f Partnerperson', 'Partnerpersonen'],
    relative: ['n Familienmitglied', 'Familienmitglieder'],
  },
  children: {
    baby: 'n Baby',
    toddler: 'n Kleinkind',
    preschool: 'n Vorschulkind',
    school: 'n Schulkind',
    adolescent: 'm Teenager',
  },
  childInSentence: {
    introduction: { pattern: wordsBefore('mit|im Alter von'), beforeChild: 'als ' },
  },
  someTime: 'einige Zeit',
  position({ code, name }, direction) {
    const [dative, genitive] = WITH_ARTICLE[code] ?? [name, `von ${name}`];
    return direction ? `im ${DIRECTIONS[direction]} ${genitive}` : `in ${dative}`;
  },
  period: (decade, part) => ({
    head: { early: 'Anfang', mid: 'Mitte', late: 'Ende' }[part],
    tail: ` der ${decade}er`,
  }),
};
