import { anyCue, type Language } from '@/lib/languages';
import type { Slot } from '@/lib/languages/grammar';
import { spokenNumber } from '@/lib/languages/numerals';
import type { DecadePart } from '@/lib/languages/wording';
import { memoisedFor } from '@/lib/model/memoised';
import type { Choice } from '../strategies/strategy';

const [FIRST_YEAR, LAST_YEAR] = [1000, 2099];
/** Up to here, a year of two digits is one of this century. */
const LAST_SHORT_YEAR = 35;
const YEAR = /(?<!\d)(?:1\d|20)\d\d(?!\d)/g;
const SHORT_YEAR = /^(?:['’-]|\d\d?[./]\d\d?[./])(\d\d)$/;

const cuesIn = memoisedFor((language: Language) => {
  const cue = (name: 'decade' | 'month' | 'duration'): string =>
    anyCue(language, (cues) => cues[name]);
  return {
    decade: new RegExp(cue('decade'), 'iu'),
    upToMonth: new RegExp(String.raw`^.*${cue('month')}(?!\p{L})`, 'iu'),
    duration: new RegExp(String.raw`(?<!\p{L})${cue('duration')}['’]?$`, 'iu'),
  };
});

function yearIn(text: string, language: Language): { year?: number; doubt?: string } {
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
  const year = spokenNumber(text.replace(cuesIn(language).upToMonth, ''), language.numerals) ?? 0;
  return year >= FIRST_YEAR && year <= LAST_YEAR ? { year } : {};
}

function partOf(year: number): DecadePart {
  const digit = year % 10;
  return digit <= 3 ? 'early' : digit <= 6 ? 'mid' : 'late';
}

/** A date becomes a part of its decade, and a length of time “some time”. */
export function describeDate({ original }: Slot, language: Language): Choice | undefined {
  const { wording } = language;
  const { decade, duration } = cuesIn(language);
  // A decade has no broader words, and its first year would be taken for the date.
  if (decade.test(original)) return undefined;
  const { year, doubt } = yearIn(original.trim(), language);
  if (year) {
    return {
      phrase: { kind: 'period', ...wording.period(year - (year % 10), partOf(year)) },
      doubt,
    };
  }
  return duration.test(original)
    ? { phrase: { kind: 'fixed', head: wording.someTime } }
    : undefined;
}
