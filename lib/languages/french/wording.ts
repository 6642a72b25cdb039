import { wordsBefore } from '../grammar';
import type { Wording } from '../wording';
import { elides } from './grammar';

const DIRECTIONS = { n: 'le nord', e: 'l’est', s: 'le sud', w: 'l’ouest', c: 'le centre' };
const MASCULINE_IN_E = /^(?:Mexique|Cambodge|Mozambique|Zimbabwe|Belize|Suriname)$/;
const FEMININE = /^\S+e(?: |$)/;
const PLURAL = /^(?:États|Pays|Philippines|Émirats|Îles)/;

export const wording: Wording = {
  categories: {
    person: 'f personne',
    place: 'm lieu',
    organisation: 'f société',
    date: 'f date',
    age: 'm âge',
    identifier: 'm numéro',
    contact: 'f adresse',
    occupation: 'm métier',
    family: 'm proche',
    health: 'f maladie',
    other: 'm détail',
  },
  places: {
    village: 'm village',
    smallTown: 'f petite ville',
    town: 'f ville moyenne',
    city: 'f grande ville',
    largeCity: 'f métropole',
    region: 'f région',
    country: 'm pays',
    unknown: 'm lieu',
  },
  organisations: {
    university: 'f université',
    school: 'f école',
    kindergarten: 'f crèche',
    hospital: 'm hôpital',
    bank: 'f banque',
    court: 'm tribunal',
    authority: 'f administration',
    association: 'f association',
    company: 'f entreprise',
    unknown: 'f organisation',
  },
  kin: {
    grandparent: ['m grand-parent', 'grands-parents'],
    grandchild: ['m petit-enfant', 'petits-enfants'],
    sibling: ['m frère ou sœur', 'frères ou sœurs'],
    parent: ['m parent', 'parents'],
    child: ['m enfant', 'enfants'],
    partner: ['m partenaire', 'partenaires'],
    relative: ['m proche', 'proches'],
  },
  children: {
    baby: 'm bébé',
    toddler: 'm tout-petit',
    preschool: 'm âge préscolaire',
    school: 'm âge scolaire',
    adolescent: 'm adolescent',
  },
  childInSentence: {
    stages: ['preschool', 'school'],
    introduction: {
      pattern: wordsBefore("à(?: l['’]âge de)?"),
      beforeChild: 'étant ',
      beforeStage: 'à l’',
    },
  },
  someTime: 'quelque temps',
  position({ name }, direction) {
    let [inside, of] = ['au ', 'du '];
    if (FEMININE.test(name) && !MASCULINE_IN_E.test(name)) [inside, of] = ['en ', 'de la '];
    if (elides(name)) [inside, of] = ['en ', 'de l’'];
    if (PLURAL.test(name)) [inside, of] = ['aux ', 'des '];
    return direction ? `dans ${DIRECTIONS[direction]} ${of}${name}` : inside + name;
  },
  period: (decade, part) => ({
    head: { early: 'début', mid: 'milieu', late: 'fin' }[part],
    tail: ` des années ${decade}`,
    gender: part === 'late' ? 'f' : 'm',
  }),
};
