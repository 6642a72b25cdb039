import {
  DEFAULT_SIGN_CONVENTIONS,
  matcherFor,
  type SignConventions,
} from '@/lib/detect/sign-conventions';
import type { MaskKind } from '@/lib/model/mask';
import type { HiddenSpan, ProposedMask } from '@/lib/model/plan';
import { overlaps, type Range, widened } from '@/lib/model/range';
import type { Content, Segment } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import type { AlignedRecording } from '@/lib/model/word-times';
import { timeOf } from './file-times';
import { isAligned, type TextTimes } from './timing';

/** Hand and mouth take their shape a few frames before the annotation, and keep it after. */
const LEAD_SECONDS = 0.12;
const FINGERSPELLING_TIER = /finger.?(spell|alpha)|da[ck]tyl|дактил|sormiaakko/i;

/** The whole glosses that a range touches. Often only the name in `fs:ANNA` is hidden. */
function glossesAt({ text }: Segment, range: Range): string[] {
  return Array.from(text.matchAll(/\S+/g))
    .filter(({ 0: gloss, index }) => overlaps({ start: index, end: index + gloss.length }, range))
    .map(([gloss]) => gloss);
}

/** The masks that hidden mentions call for, where these are mouthed, fingerspelled or signed. */
export function proposeMasks(
  content: Content,
  spans: readonly HiddenSpan[],
  times: TextTimes,
  signs: SignConventions = DEFAULT_SIGN_CONVENTIONS,
): ProposedMask[] {
  const { get } = indexOf(content);
  const isMouthingTier = matcherFor(signs.mouthingTiers);
  const isFingerspelled = matcherFor(signs.fingerspelling);
  const isNameSign = matcherFor([...signs.nameSigns, ...signs.namingSigns]);

  /** Spoken corpora have glosses too. Theirs explain a word or a morpheme. */
  function isInterlinear({ parentId }: Segment): boolean {
    const parent = parentId === undefined ? undefined : get(parentId);
    return parent?.role === 'word' || parent?.role === 'morpheme' || parent?.role === 'lemma';
  }

  function kindsOf(segment: Segment, span: Range): MaskKind[] {
    if (segment.role === 'mouthing' || isMouthingTier(segment.tier)) return ['mouth'];
    if (FINGERSPELLING_TIER.test(segment.tier)) return ['hand'];
    if (segment.role === 'translation' || segment.role === 'note') return [];
    const isSigned = segment.role === 'gloss' && !isInterlinear(segment);
    return glossesAt(segment, span).flatMap((gloss) => {
      if (isFingerspelled(gloss)) return 'hand';
      return isSigned || isNameSign(gloss) ? 'signing-space' : [];
    });
  }

  /** What is not spoken can still be seen, and a sign need not come with the word that it glosses. */
  function timeIn(segment: Segment, span: HiddenSpan, recording?: AlignedRecording) {
    const timing = times.timingOf(span, recording);
    const isSigned = segment.role === 'gloss' || segment.role === 'mouthing';
    const inFile = timeOf(segment, span);
    return (isSigned && isAligned(timing) ? inFile : undefined) ?? timing.time ?? inFile;
  }

  return spans.flatMap((span) => {
    const segment = get(span.segmentId)!;
    const kinds = segment.hidden ? [] : [...new Set(kindsOf(segment, span))];
    if (kinds.length === 0) return [];
    return times.inEach((recording) => {
      const time = timeIn(segment, span, recording);
      if (!time) return [];
      const { speaker } = segment;
      return kinds.map((covers) => ({ covers, speaker, ...widened(time, LEAD_SECONDS) }));
    });
  });
}
