import type { Cues } from '../cues';

export const cues: Cues = {
  titles: {
    female: 'mme mlle madame mademoiselle',
    male: 'monsieur',
    neutral: 'maître',
    beforeSurname: 'mme madame monsieur',
  },
  kin: {
    relative: 'oncle nièce neveu beau belle',
    grandparent: 'mamie papi grandmère grandpère',
    grandchild: 'petitfils petitefille',
    sibling: 'frère sœur soeur',
    parent: 'mère père maman',
    child: 'fils fille enfant',
    partner: 'femme mari époux épouse compagne compagnon copain copine',
  },
  kinPrefix: /petite?/,
  organisations: {
    hospital: /hôpital|cliniq|\bchu\b/,
    university: /sorbonne/,
    kindergarten: /crèche|maternelle/,
    school: /école|lycée|collège/,
    bank: /banque|crédit/,
    court: /\bcour\b/,
    authority: /ministèr|mairie|préfecture/,
    company: /\b(?:sa|sarl|sas)\b|société/,
  },
  studying: /étud/,
  working: /travail/,
  ageUnits: { year: /\bans?\b/, month: /mois/, week: /semaine/, day: /jour/ },
  yearsOld: /ans?/,
  decade: /années/,
  month: /vier|vrier|mars|avril|juin|juillet|août|bre/,
  duration: /ans?|mois|semaines?|jours?/,
};
