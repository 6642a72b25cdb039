import { anyCue, type Language, understoodIn } from '@/lib/languages';
import { rewritten } from '@/lib/languages/endings';
import { leadFor, type Slot, wordsBefore } from '@/lib/languages/grammar';
import { spokenNumber } from '@/lib/languages/numerals';
import { type ChildBand, nounOf } from '@/lib/languages/wording';
import { memoisedFor } from '@/lib/model/memoised';
import type { Choice } from '../strategies/strategy';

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
const UNITS_A_YEAR = [
  ['year', 1],
  ['month', 12],
  ['week', 52],
  ['day', 365],
] as const;

const cuesIn = memoisedFor((language: Language) => {
  const yearsOld = `[- ]?${anyCue(language, (cues) => cues.yearsOld)}`;
  return {
    units: UNITS_A_YEAR.map(([unit, perYear]) => ({
      pattern: new RegExp(
        anyCue(language, ({ ageUnits }) => ageUnits?.[unit]),
        'iu',
      ),
      perYear,
    })),
    unitInside: new RegExp(`${yearsOld}$`, 'iu'),
    unitAfter: new RegExp(String.raw`^${yearsOld}(?!\p{L})`, 'iu'),
    unitAfterBand: understoodIn(language).flatMap(({ cues }) =>
      cues.yearsOldAfterBand ? [cues.yearsOldAfterBand] : [],
    ),
    copula: wordsBefore(anyCue(language, (cues) => cues.copula)),
  };
});

function yearsIn({ original }: Slot, language: Language): number | undefined {
  const unit = cuesIn(language).units.find(({ pattern }) => pattern.test(original));
  const counted = original.slice(0, unit ? original.search(unit.pattern) : undefined);
  const digits = /\d+/.exec(counted)?.[0];
  const count = digits ? Number(digits) : spokenNumber(counted, language.numerals);
  return count === undefined || count > OLDEST
    ? undefined
    : Math.floor(count / (unit?.perYear ?? 1));
}

function adultBand(years: number): string {
  const { first, last } = FIRST_ADULT_BAND;
  if (years <= last) return `${first}-${last}`;
  const start = years - ((years - last - 1) % BAND_YEARS);
  return `${start}-${start + BAND_YEARS - 1}`;
}

function describeChild(band: ChildBand, slot: Slot, language: Language): Choice {
  const { unitAfter, copula } = cuesIn(language);
  const { children, childInSentence: { stages, introduction, declinedAge } = {} } =
    language.wording;
  const noun = nounOf(children[band], { animate: true });
  const isStage = stages?.includes(band);
  const trail = { drop: unitAfter.exec(slot.after)?.[0].length ?? 0, text: '' };
  const introduced = introduction?.pattern.exec(slot.before);
  if (introduction && introduced) {
    const lead = (isStage ? introduction.beforeStage : introduction.beforeChild) ?? '';
    const article = introduction.article && !isStage ? 'indefinite' : undefined;
    const phrase = { ...noun, kind: article ? 'noun' : 'fixed', article } as const;
    return { phrase, lead: leadFor(introduced, lead), trail };
  }
  const isPredicate = copula.test(slot.before);
  const hasCase = declinedAge?.test(slot.original);
  const article = isPredicate && !isStage && !declinedAge ? 'indefinite' : undefined;
  return {
    phrase: { ...noun, kind: article || hasCase ? 'noun' : 'fixed', article },
    trail,
    doubt: isPredicate || hasCase ? undefined : 'Check that the sentence still reads well.',
  };
}

/** A stage of childhood, then `18-24`, `25-34` and so on. */
export function describeAge(slot: Slot, language: Language): Choice | undefined {
  const years = yearsIn(slot, language);
  if (years === undefined) return undefined;
  const child = CHILD_BANDS.find(([last]) => years <= last);
  if (child) return describeChild(child[1], slot, language);
  const { unitInside, unitAfter, unitAfterBand } = cuesIn(language);
  const inside = unitInside.exec(slot.original)?.[0];
  const outside = inside ? undefined : unitAfter.exec(slot.after)?.[0];
  const unit = rewritten((inside ?? outside ?? '').replace(/^(?=\p{L})/u, '-'), unitAfterBand);
  const head = adultBand(years) + (outside ? '' : unit);
  return {
    phrase: { kind: 'fixed', head },
    trail: outside ? { drop: outside.length, text: unit } : undefined,
  };
}
