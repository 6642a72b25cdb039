import type { Cues } from '../cues';

export const cues: Cues = {
  titles: {
    female: 'mrs ms miss dame lady',
    male: 'mr sir lord',
    neutral: 'mx dr prof professor',
    beforeSurname: 'mr mrs ms miss dr',
  },
  names: { feminineGivenName: /[ae]|ah|yn/ },
  kin: {
    relative: 'law uncle aunt auntie niece nephew cousin',
    grandparent: 'grandmother grandfather grandma grandpa granny grandad grandparent',
    grandchild: 'grandson granddaughter grandchild grandchildren',
    sibling: 'brother sister sibling twin stepbrother stepsister',
    parent: 'mother father mum mom dad parent stepmother stepfather',
    child: 'son daughter child children stepson stepdaughter',
    partner: 'wife husband spouse partner girlfriend boyfriend fiancé fiancée',
  },
  // The French *fils* is a singular.
  kinPlural: /(?<!fil)s|ren/,
  kinPrefix: /grand/,
  organisations: {
    hospital: /hospital|clinic/,
    university: /univers|\buni\b|college|polytech|harvard|oxford|cambridge|stanford|yale|^mit$/,
    kindergarten: /kindergarten|nursery/,
    school: /school|academy/,
    bank: /bank/,
    court: /\bcourt\b|tribunal/,
    authority: /ministr|minister|council|police/,
    association: /associat|society|\bclub\b/,
    company: /\b(?:ltd|inc|plc|llc|corp|co)\b|company/,
  },
  studying: /stud|graduat/,
  working: /work|employ|job/,
  ageUnits: { year: /year/, month: /month/, week: /week/, day: /day/ },
  yearsOld: /years?(?:[- ]olds?| of age)?/,
  copula: /am|is|are|was|were|\p{L}+['’][ms]/u,
  decade: /0['’]?s/,
  month: /january|february|march|april|may|june|july|august|[eo]mber|ctober/,
  duration: /years?|months?|weeks?|days?/,
};
