import { overlaps, type Range } from '@/lib/model/range';
import type { Segment } from '@/lib/model/segment';
import { fold, hasCapital, wordsOf } from '@/lib/text/words';
import type { DetectSettings, RecogniserFinding, Recogniser } from './recogniser';
import { DEFAULT_SIGN_CONVENTIONS, matcherFor } from './sign-conventions';

const SCORES = {
  nameSign: 0.95,
  fingerspelling: 0.7,
  namingSign: 0.8,
  mouthing: 0.8,
  translation: 0.75,
};
/** A mouthing is often cut short, as `mar` for *Maria*. */
const MIN_SHARED_LETTERS = 3;
/** The mouth may start or end a little apart from the hands. Less than this is a neighbour's. */
const MIN_OVERLAP_SHARE = 0.3;

function coincide(a: Range, b: Range): boolean {
  const shared = Math.min(a.end, b.end) - Math.max(a.start, b.start);
  return shared > MIN_OVERLAP_SHARE * Math.min(a.end - a.start, b.end - b.start);
}

/** The letters after a gloss's marker: `anna` of `$ALPHA1:A-N-N-A`. */
function spelledIn(gloss: string): string {
  return fold(gloss.replace(/^\$?\p{L}+\d*/u, '')).replace(/\P{L}/gu, '');
}

function startsAlike(a: string, b: string): boolean {
  return Math.min(a.length, b.length) >= MIN_SHARED_LETTERS && (a.startsWith(b) || b.startsWith(a));
}

function findingAt(
  { id }: Segment,
  { start, end }: Range,
  score: number,
  reason: string,
): RecogniserFinding {
  return { segmentId: id, start, end, category: 'person', score, reasons: [reason], whole: true };
}

/** Name signs and fingerspelling by their glosses, and the same names as mouthed and translated. */
export function signRecogniser({ signs = DEFAULT_SIGN_CONVENTIONS }: DetectSettings): Recogniser {
  const kinds = [
    { is: matcherFor(signs.nameSigns), score: SCORES.nameSign, reason: 'Glossed as a name sign' },
    { is: matcherFor(signs.fingerspelling), score: SCORES.fingerspelling, reason: 'Fingerspelled' },
    {
      is: matcherFor(signs.namingSigns),
      score: SCORES.namingSign,
      reason: 'A sign that serves as a name',
    },
  ];
  const isMouthingTier = matcherFor(signs.mouthingTiers);
  const isTranslationTier = matcherFor(signs.translationTiers);

  function recognise(segments: readonly Segment[]): RecogniserFinding[] {
    const visible = segments.filter(({ hidden }) => !hidden);
    const glosses = visible.flatMap((segment) =>
      Array.from(segment.text.matchAll(/\S+/g)).flatMap(({ 0: gloss, index: start }) => {
        const kind = kinds.find(({ is }) => is(gloss));
        return kind
          ? {
              segment,
              gloss,
              finding: findingAt(
                segment,
                { start, end: start + gloss.length },
                kind.score,
                kind.reason,
              ),
            }
          : [];
      }),
    );
    if (glosses.length === 0) return [];
    const mouthings = visible.filter(
      ({ role, tier }) => role === 'mouthing' || isMouthingTier(tier),
    );
    const translations = visible.filter(
      ({ role, tier }) => role === 'translation' || isTranslationTier(tier),
    );

    return glosses.flatMap(({ segment: { time, speaker }, gloss, finding }) => {
      if (!time) return finding;
      const isSigner = (other: Segment): boolean =>
        !speaker || !other.speaker || other.speaker === speaker;
      const mouthed = mouthings.filter(
        (other) => other.time && coincide(other.time, time) && isSigner(other),
      );
      const spellings = [
        spelledIn(gloss),
        ...mouthed.map(({ text }) => fold(text).replace(/\P{L}/gu, '')),
      ];
      const translated = translations
        .filter((other) => other.time && overlaps(other.time, time))
        .flatMap((other) =>
          wordsOf(other.text).flatMap((word) => {
            const text = other.text.slice(word.start, word.end);
            const isName =
              hasCapital(text) && spellings.some((letters) => startsAlike(letters, fold(text)));
            return isName ? findingAt(other, word, SCORES.translation, `Translates ${gloss}`) : [];
          }),
        );
      return [
        finding,
        ...mouthed.map((other) =>
          findingAt(
            other,
            { start: 0, end: other.text.length },
            SCORES.mouthing,
            `Mouthed with ${gloss}`,
          ),
        ),
        ...translated,
      ];
    });
  }
  return { id: 'signs', recognise };
}
