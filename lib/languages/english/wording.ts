import { wordsBefore } from '../grammar';
import type { Wording } from '../wording';

const DIRECTIONS = { n: 'north', e: 'east', s: 'south', w: 'west', c: 'centre' };
const TAKES_THE = /^(?:United|Netherlands|Philippines|Bahamas|Gambia|Maldives)|Republic$|Islands$/;

export const wording: Wording = {
  categories: {
    person: 'person',
    place: 'place',
    organisation: 'company',
    date: 'date',
    age: 'age',
    identifier: 'number',
    contact: 'address',
    occupation: 'job',
    family: 'relative',
    health: 'health condition',
    other: 'detail',
  },
  places: {
    village: 'village',
    smallTown: 'small town',
    town: 'town',
    city: 'city',
    largeCity: 'large city',
    region: 'region',
    country: 'country',
    unknown: 'place',
  },
  organisations: {
    university: 'university',
    school: 'school',
    kindergarten: 'nursery',
    hospital: 'hospital',
    bank: 'bank',
    court: 'court',
    authority: 'public authority',
    association: 'association',
    company: 'company',
    unknown: 'organisation',
  },
  kin: {
    grandparent: ['grandparent', 'grandparents'],
    grandchild: ['grandchild', 'grandchildren'],
    sibling: ['sibling', 'siblings'],
    parent: ['parent', 'parents'],
    child: ['child', 'children'],
    partner: ['partner', 'partners'],
    relative: ['relative', 'relatives'],
  },
  children: {
    baby: 'baby',
    toddler: 'toddler',
    preschool: 'preschool',
    school: 'school age',
    adolescent: 'adolescent',
  },
  childInSentence: {
    stages: ['preschool', 'school'],
    introduction: {
      pattern: wordsBefore('at(?: the)? age(?: of)?|aged|at'),
      beforeChild: 'as ',
      beforeStage: 'at ',
      article: true,
    },
  },
  someTime: 'some time',
  position({ name }, direction) {
    const country = TAKES_THE.test(name) ? `the ${name}` : name;
    return direction ? `in the ${DIRECTIONS[direction]} of ${country}` : `in ${country}`;
  },
  period: (decade, part) => ({ head: `${part}${part === 'mid' ? '-' : ' '}${decade}s` }),
};
