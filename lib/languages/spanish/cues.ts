import type { Cues } from '../cues';

export const cues: Cues = {
  titles: {
    female: 'sra señora srta señorita doña dña dra doctora profesora',
    male: 'sr señor don',
    neutral: 'sres sras doctor profesor lic',
    beforeSurname: 'sr señor sra señora srta señorita dra doctor doctora',
  },
  names: { surname: /...ez/ },
  kin: {
    relative: 'tío tía sobrino sobrina primo prima cuñado cuñada suegro suegra yerno nuera',
    grandparent: 'abuelo abuela abuelito abuelita bisabuelo bisabuela',
    grandchild: 'nieto nieta',
    sibling: 'hermano hermana hermanastro hermanastra gemelo gemela mellizo melliza',
    parent: 'madre padre mamá papá madrastra padrastro',
    child: 'hijo hija hijastro hijastra',
    partner: 'mujer marido esposo esposa cónyuge pareja novio novia',
  },
  organisations: {
    hospital: /clínica|sanatorio|centro de salud|ambulatorio/,
    university: /facultad|politécnic|^un(?:am|ed)$/,
    kindergarten: /guardería|escuela infantil|jardín de infan/,
    school: /escuela|colegio|instituto|liceo|^ies /,
    bank: /banco|caja (?:de ahorros|rural)/,
    court: /juzgado|audiencia|\bcorte\b/,
    authority: /ayuntamiento|municipalidad|policía|guardia civil|consejería|diputación|fiscalía/,
    association: /asociación|fundación|sindicato/,
    company: /\bs\. ?[al]\b|\bs(?:l|rl)\b|empresa|compañía/,
  },
  studying: /estudi|licenci|gradu/,
  working: /trabaj|emple/,
  ageUnits: { year: /año/, month: /\bmes(?:es)?\b/, week: /semana/, day: /día/ },
  yearsOld: /años?(?: de edad)?/,
  copula: /tengo|tienes?|tenías?|tuvo|tendrá|con|de/,
  decade: /años (?:\d{2}|\p{L}+nta|veinte)|década/u,
  month: /enero|febrero|marzo|abril|mayo|ju[nl]io|agosto|bre/,
  duration: /años?|mes(?:es)?|semanas?|días?/,
};
