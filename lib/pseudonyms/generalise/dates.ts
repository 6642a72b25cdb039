import type { DecadePart, Slot, Wording } from '@/lib/languages/grammar';
import type { Choice } from '../strategies/strategy';
import { spokenNumber } from './numbers';

const [FIRST_YEAR, LAST_YEAR] = [1000, 2099];
/** Up to here, a year of two digits is one of this century. */
const LAST_SHORT_YEAR = 35;
const YEAR = /(?<!\d)(?:1\d|20)\d\d(?!\d)/g;
const SHORT_YEAR = /^(?:['’-]|\d\d?[./]\d\d?[./])(\d\d)$/;
const DECADE = /0(?:['’]?s|er|-luv|-luk|-[хе])|années/i;
const MONTH =
  /^.*(?:january|february|march|april|may|june|july|august|[eo]mber|[ck]tober|uar|märz|mai|ju[nl]i|vier|vrier|mars|avril|juin|juillet|août|bre|kuu\p{L}*|[аб]р[яе]|рал[яе]|рта|рел[яе]|ма[яе]|ию[нл][яе]|уста)(?!\p{L})/iu;
const DURATION =
  /(?<!\p{L})(?:years?|months?|weeks?|days?|jahren?|monaten?|wochen?|tagen?|ans?|mois|semaines?|jours?|vuotta|kuukautta|viikkoa|päivää|лет|года|месяц\p{L}*|недел\p{L}+|дн(?:я|ей))['’]?$/iu;

function yearIn(text: string, language: string): { year?: number; doubt?: string } {
  const years = text.match(YEAR);
  if (years) {
    const doubt = years.length > 1 ? 'Only the first of these years is described.' : undefined;
    return { year: Number(years[0]), doubt };
  }
  const short = SHORT_YEAR.exec(text)?.[1];
  if (short) {
    const century = Number(short) <= LAST_SHORT_YEAR ? 2000 : 1900;
    return { year: century + Number(short), doubt: 'The century is a guess.' };
  }
  const year = spokenNumber(text.replace(MONTH, ''), language) ?? 0;
  return year >= FIRST_YEAR && year <= LAST_YEAR ? { year } : {};
}

function partOf(year: number): DecadePart {
  const digit = year % 10;
  return digit <= 3 ? 'early' : digit <= 6 ? 'mid' : 'late';
}

/** A date becomes a part of its decade, and a length of time “some time”. */
export function describeDate(
  { original }: Slot,
  wording: Wording,
  language: string,
): Choice | undefined {
  // A decade has no broader words, and its first year would be taken for the date.
  if (DECADE.test(original)) return undefined;
  const { year, doubt } = yearIn(original.trim(), language);
  if (year) {
    return {
      phrase: { kind: 'period', ...wording.period(year - (year % 10), partOf(year)) },
      doubt,
    };
  }
  return DURATION.test(original)
    ? { phrase: { kind: 'fixed', head: wording.someTime } }
    : undefined;
}
