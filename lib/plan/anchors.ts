// A correction that is edited, undone or taken back takes its segment with it. The decisions in
// that segment find their words again by their anchors.
import { anchorIn, textRangeIn } from '@/lib/model/anchor';
import type { Anchor, Decision, MentionDecision } from '@/lib/model/decision';
import { overlapsText, type TextRange } from '@/lib/model/mention';
import { extentOf, shifted } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { fold } from '@/lib/text/words';
import { reworded } from './linking/rewording';

/**
 * Where an anchor's words are now: in a correction of the same place, or else in the words that
 * were corrected.
 */
function placeOf(content: Content, { before, words, after, corrects }: Anchor): TextRange[] {
  if (!corrects) return [];
  const wholes = content.segments
    .filter((segment) => segment.corrects && overlapsText(segment.corrects, corrects))
    .map(({ id, text }) => ({ segmentId: id, start: 0, end: text.length }));
  const own = { start: before.length, end: before.length + words.length };
  return [...wholes, corrects]
    .map((whole) => ({
      whole,
      ...reworded(before + words + after, own, indexOf(content).textOf(whole)),
    }))
    .filter(({ ranges }) => ranges.length > 0)
    .sort((a, b) => Number(isLikely(b)) - Number(isLikely(a)))
    .map(({ whole, ranges }) => ({ ...whole, ...shifted(extentOf(ranges), whole.start) }));

  function isLikely({ whole, isSure }: { whole: TextRange; isSure: boolean }): boolean {
    return isSure && whole !== corrects;
  }
}

/**
 * The decision at its place in the content as it is now, under its own id. A "hide" goes to the
 * likeliest words, and anything else only to the same words. One with no place stays as it is.
 */
export function placedIn<D extends Decision>(content: Content, decision: D): D {
  const { kind, verdict } = decision;
  const [anchor, range] = [anchorIn(decision), textRangeIn(decision)];
  const { get, textOf } = indexOf(content);
  if (!anchor?.corrects || !range || kind === 'correction' || get(range.segmentId)) return decision;
  const [place] = placeOf(content, anchor);
  if (!place || (verdict !== 'hide' && fold(textOf(place)) !== fold(anchor.words))) return decision;
  return kind === 'mention' ? { ...decision, ...place } : { ...decision, mention: place };
}

/** The words that a decision names: those that it was made on, unless they have only been respelt. */
export function wordsDecided(content: Content, decision: MentionDecision): string[] {
  const text = indexOf(content).textOf(decision);
  const { anchor } = decision;
  if (!anchor?.corrects || anchor.words === text) return text ? [text] : [];
  const isRespelt = reworded(anchor.words, { start: 0, end: anchor.words.length }, text).isSure;
  return isRespelt ? [text, anchor.words] : [anchor.words];
}
