import type { Anchor, Draft } from './decision';
import type { TextRange } from './mention';
import type { Content } from './segment';
import { indexOf } from './segment-index';

/** On each side, in UTF-16 code units. */
const CONTEXT_LENGTH = 40;

/** Gives the anchor of a range of one document, or nothing if it does not know the segment. */
export type AnchorFor = (range: TextRange) => Anchor | undefined;

/** Whether a cut at this offset would part a surrogate pair. */
export function cutsCharacter(text: string, at: number): boolean {
  return (text.codePointAt(at - 1) ?? 0) > 0xffff;
}

/** The words of a range with their context, or nothing if the content lacks its segment. */
export function anchorOf(content: Content, range: TextRange): Anchor | undefined {
  const segment = indexOf(content).get(range.segmentId);
  if (!segment) return undefined;
  const { text, corrects } = segment;
  const reach = corrects ? text.length : CONTEXT_LENGTH;
  const [from, to] = [Math.max(0, range.start - reach), range.end + reach];
  return {
    before: text.slice(from + Number(cutsCharacter(text, from)), range.start),
    words: text.slice(range.start, range.end),
    after: text.slice(range.end, to - Number(cutsCharacter(text, to))),
    ...(corrects && { corrects }),
  };
}

/** The text that a decision is on. A mask is on none, nor is a region without a mention. */
export function textRangeIn(decision: Draft): TextRange | undefined {
  if (decision.kind === 'mask') return undefined;
  return decision.kind === 'region' ? decision.mention : decision;
}

export function anchorIn(decision: Draft): Anchor | undefined {
  return decision.kind === 'mask' ? undefined : decision.anchor;
}

/** A draft may be a copy of another decision, or come from outside, so its own anchor never counts. */
export function withAnchor<D extends Draft>(draft: D, anchorFor?: AnchorFor): D {
  const { anchor: _stale, ...rest } = draft as D & { anchor?: Anchor };
  const range = textRangeIn(draft);
  const anchor = range && anchorFor?.(range);
  return { ...rest, ...(anchor && { anchor }) } as D;
}
