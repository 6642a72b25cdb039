import { wordsBefore } from '../grammar';
import type { Wording } from '../wording';

const DIRECTIONS = { n: 'norte', e: 'este', s: 'sur', w: 'oeste', c: 'centro' };
const ARTICLES: Record<string, string> = { GB: 'el', NL: 'los', AE: 'los', IN: 'la', DO: 'la' };

export const wording: Wording = {
  categories: {
    person: 'f persona',
    place: 'm lugar',
    organisation: 'f empresa',
    date: 'f fecha',
    age: 'f edad',
    identifier: 'm número',
    contact: 'f dirección',
    occupation: 'f profesión',
    family: 'm familiar',
    health: 'f enfermedad',
    other: 'm dato',
  },
  places: {
    village: 'm pueblo',
    smallTown: 'f ciudad pequeña',
    town: 'f ciudad mediana',
    city: 'f ciudad grande',
    largeCity: 'f metrópoli',
    region: 'f región',
    country: 'm país',
    unknown: 'm lugar',
  },
  organisations: {
    university: 'f universidad',
    school: 'f escuela',
    kindergarten: 'f guardería',
    hospital: 'm hospital',
    bank: 'm banco',
    court: 'm tribunal',
    authority: 'm organismo público',
    association: 'f asociación',
    company: 'f empresa',
    unknown: 'f organización',
  },
  kin: {
    grandparent: ['m abuelo o abuela', 'abuelos o abuelas'],
    grandchild: ['m nieto o nieta', 'nietos o nietas'],
    sibling: ['m hermano o hermana', 'hermanos o hermanas'],
    parent: ['m progenitor', 'progenitores'],
    child: ['m hijo o hija', 'hijos o hijas'],
    partner: ['f pareja', 'parejas'],
    relative: ['m familiar', 'familiares'],
  },
  // One “has” an age in Spanish, so each band is worded as one: *tenía edad escolar*.
  children: {
    baby: 'f edad de lactante',
    toddler: 'f edad de guardería',
    preschool: 'f edad preescolar',
    school: 'f edad escolar',
    adolescent: 'f edad adolescente',
  },
  childInSentence: {
    stages: ['baby', 'toddler', 'preschool', 'school', 'adolescent'],
    introduction: { pattern: wordsBefore('a los|a la edad de'), beforeStage: 'en ' },
  },
  someTime: 'algún tiempo',
  position({ code, name }, direction) {
    const country = [ARTICLES[code], name].filter(Boolean).join(' ');
    if (!direction) return `en ${country}`;
    return `en el ${DIRECTIONS[direction]} de ${country}`.replace(' de el ', ' del ');
  },
  period: (decade, part) => ({
    head: { early: 'principios', mid: 'mediados', late: 'finales' }[part],
    tail: ` de la década de ${decade}`,
  }),
};
