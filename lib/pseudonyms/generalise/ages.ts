import {
  type ChildBand,
  leadFor,
  nounOf,
  type Slot,
  type Wording,
  wordsBefore,
} from '@/lib/languages/grammar';
import type { Choice } from '../strategies/strategy';
import { spokenNumber } from './numbers';

const CHILD_BANDS: [last: number, band: ChildBand][] = [
  [0, 'baby'],
  [2, 'toddler'],
  [6, 'preschool'],
  [11, 'school'],
  [17, 'adolescent'],
];
const FIRST_ADULT_BAND = { first: 18, last: 24 };
const BAND_YEARS = 10;
const OLDEST = 120;
const UNITS_A_YEAR: [RegExp, number][] = [
  [/year|jahr|jähr|\bans?\b|vuo[td]|год|лет/i, 1],
  [/month|monat|mois|kuukau|месяц/i, 12],
  [/week|woche|semaine|viik|недел/i, 52],
  [/day|tag|jour|päiv|дн[яе]/i, 365],
];
/** The words for “years old”. They say nothing of the person, and so may stay. */
const YEARS_OLD = String.raw`(?:[- ]?(?:years?(?:[- ]olds?| of age)?|Jahren?(?: alt)?|jährige?[mnrs]?|ans?|vuotia\p{L}{1,8}|vuotta(?: vanha)?|vuoden (?:ikäi\p{L}{2,6}|iässä)|летн\p{L}{2,3}|лет|года?))`;
const UNIT_INSIDE = new RegExp(`${YEARS_OLD}$`, 'iu');
const UNIT_AFTER = new RegExp(String.raw`^${YEARS_OLD}(?!\p{L})`, 'iu');
/** For each language, what introduces an age, and what introduces a stage of childhood instead. */
const INTRODUCED: Record<string, [RegExp, string][]> = {
  en: [[wordsBefore('at(?: the)? age(?: of)?|aged|at'), 'as']],
  de: [[wordsBefore('mit|im Alter von'), 'als']],
  fr: [[wordsBefore("à(?: l['’]âge de)?"), 'étant']],
};
const COPULA = wordsBefore("am|is|are|was|were|\\p{L}+['’][ms]|bin|ist|war|oli?n?|olen|oon");

function yearsIn({ original }: Slot, language: string): number | undefined {
  const unit = UNITS_A_YEAR.find(([pattern]) => pattern.test(original));
  const counted = original.slice(0, unit ? original.search(unit[0]) : undefined);
  const digits = /\d+/.exec(counted)?.[0];
  const count = digits ? Number(digits) : spokenNumber(counted, language);
  return count === undefined || count > OLDEST ? undefined : Math.floor(count / (unit?.[1] ?? 1));
}

function adultBand(years: number): string {
  const { first, last } = FIRST_ADULT_BAND;
  if (years <= last) return `${first}-${last}`;
  const start = years - ((years - last - 1) % BAND_YEARS);
  return `${start}-${start + BAND_YEARS - 1}`;
}

function describeChild(band: ChildBand, slot: Slot, wording: Wording, language: string): Choice {
  const noun = nounOf(wording.children[band], { animate: true });
  const isStage = /^(?:preschool|school age|âge .*)$/.test(noun.head);
  const trail = { drop: UNIT_AFTER.exec(slot.after)?.[0].length ?? 0, text: '' };
  const [pattern, word] = INTRODUCED[language]?.find(([each]) => each.test(slot.before)) ?? [];
  if (pattern) {
    const stage = language === 'fr' ? 'à l’' : 'at ';
    const lead = isStage ? stage : `${word} `;
    const article = language === 'en' && !isStage ? 'indefinite' : undefined;
    const phrase = { ...noun, kind: article ? 'noun' : 'fixed', article } as const;
    return { phrase, lead: leadFor(pattern.exec(slot.before), lead), trail };
  }
  const isPredicate = COPULA.test(slot.before);
  const hasCase = language === 'fi' && /vuotia/.test(slot.original);
  const article = isPredicate && !isStage && language !== 'fi' ? 'indefinite' : undefined;
  return {
    phrase: { ...noun, kind: article || hasCase ? 'noun' : 'fixed', article },
    trail,
    doubt: isPredicate || hasCase ? undefined : 'Check that the sentence still reads well.',
  };
}

/** A stage of childhood, then `18-24`, `25-34` and so on. */
export function describeAge(slot: Slot, wording: Wording, language: string): Choice | undefined {
  const years = yearsIn(slot, language);
  if (years === undefined) return undefined;
  const child = CHILD_BANDS.find(([last]) => years <= last);
  if (child) return describeChild(child[1], slot, wording, language);
  const outside = UNIT_INSIDE.test(slot.original) ? undefined : UNIT_AFTER.exec(slot.after)?.[0];
  // A band ends in 4, after which Russian says “года”. “Лет” would tell the last digit.
  const unit = (outside ?? UNIT_INSIDE.exec(slot.original)?.[0] ?? '')
    .replace(/^(?=\p{L})/u, '-')
    .replace(/ (?:лет|год)$/, ' года');
  const head = adultBand(years) + (outside ? '' : unit);
  return {
    phrase: { kind: 'fixed', head },
    trail: outside ? { drop: outside.length, text: unit } : undefined,
  };
}
