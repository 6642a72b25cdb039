import type { Cues } from '../cues';

export const cues: Cues = {
  titles: { female: 'frau', male: 'herr herrn', beforeSurname: 'frau herr herrn' },
  kin: {
    relative: 'onkel tante nichte neffe cousine schwager schwägerin schwiegermutter schwiegervater',
    grandparent: 'grossmutter grossvater oma opa grosseltern',
    grandchild: 'enkel enkelin',
    sibling: 'bruder brüder schwester geschwister halbbruder halbschwester',
    parent: 'mutter vater mama papa eltern stiefvater stiefmutter',
    child: 'sohn söhne tochter töchter kind',
    partner: 'frau mann ehefrau ehemann freund freundin partnerin',
  },
  kinPlural: /brüder|söhne|töchter|[ae]rn|innen/,
  organisations: {
    hospital: /klinik|krankenhaus|spital|charité/,
    university: /hochschule|^(?:tu|fu|eth|lmu)\b/,
    kindergarten: /\bkita\b/,
    school: /schule|gymnasium/,
    bank: /sparkasse/,
    court: /gericht/,
    authority: /polizei|amt\b|behörde/,
    association: /verein|verband|\be\. ?v\b/,
    company: /\b(?:gmbh|ag|kg)\b|firma/,
  },
  working: /arbeit/,
  ageUnits: { year: /jahr|jähr/, month: /monat/, week: /woche/, day: /tag/ },
  yearsOld: /jahren?(?: alt)?|jährige?[mnrs]?/,
  copula: /bin|ist|war/,
  decade: /0er/,
  month: /uar|märz|mai|ju[nl]i|ktober/,
  duration: /jahren?|monaten?|wochen?|tagen?/,
};
