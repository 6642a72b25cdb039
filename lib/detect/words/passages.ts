// Joins the segments of a tier, so that a name or a date has its context, also on a tier of words.
import type { Language } from '@/lib/languages';
import { groupBy } from '@/lib/model/group-by';
import type { TextRange } from '@/lib/model/mention';
import type { Range } from '@/lib/model/range';
import type { TierRole, Segment } from '@/lib/model/segment';
import { firstIndex } from '@/lib/text/search';
import { tokensOf, type Token } from './tokens';
import { usageOf, type Usage } from './usage';

/**
 * Tiers that hold no running words. A name on one is hidden together with the word that it depends
 * on.
 */
const NOT_WORDS: readonly TierRole[] = ['tag', 'sound', 'morpheme', 'gloss'];
const MIN_SINGLE_WORD_SHARE = 0.9;
const MIN_WORD_TIER_SEGMENTS = 4;
/** Hidden text counts as prose if it has two plain words in a row, as a comment does. */
const PROSE = /(?:^|\s)\p{L}{2,}[,.:]? \p{L}{2,}(?:[\s,.!?]|$)/u;

export interface TierPassage {
  text: string;
  tokens: Token[];
  /** The segments, each with the offset in `text` at which it starts. */
  parts: { segment: Segment; offset: number }[];
  /** Names its tier among those of the document. */
  tier: string;
  /** False for file names, ids and the like, where a capital or a number means nothing. */
  isProse: boolean;
}

function isProse({ hidden, text }: Segment): boolean {
  return !hidden || (PROSE.test(text) && !/[\\/]\S*[\\/]/.test(text.replace(/https?:\S+/g, '')));
}

function tierOf(segment: Segment): string {
  const kind = segment.hidden ? (isProse(segment) ? 'hidden' : 'technical') : segment.role;
  return `${kind ?? ''}:${segment.tier}`;
}

function holdsWords(segments: readonly Segment[]): boolean {
  const { role, hidden, time } = segments[0]!;
  if (role === 'word' || role === 'lemma') return true;
  if (hidden || !time || segments.length < MIN_WORD_TIER_SEGMENTS) return false;
  const single = segments.filter(({ text }) => !/\S\s+\S/.test(text));
  return single.length >= segments.length * MIN_SINGLE_WORD_SHARE;
}

function join(tier: string, segments: readonly Segment[]): TierPassage {
  const joint = holdsWords(segments) ? ' ' : '\n';
  let text = '';
  const parts = segments.map((segment) => {
    const offset = text.length;
    text += segment.text + joint;
    return { segment, offset };
  });
  return { text, tokens: tokensOf(text), parts, tier, isProse: isProse(segments[0]!) };
}

const passages = new WeakMap<readonly Segment[], TierPassage[]>();

/** A passage for each tier that holds words. All recognisers share the answer. */
export function passagesOf(segments: readonly Segment[]): TierPassage[] {
  let known = passages.get(segments);
  if (!known) {
    const worded = segments.filter(({ role }) => !role || !NOT_WORDS.includes(role));
    known = Array.from(groupBy(worded, tierOf), ([tier, own]) => join(tier, own));
    passages.set(segments, known);
  }
  return known;
}

/** A range of a passage as ranges of its segments. */
export function inSegments({ parts }: TierPassage, { start, end }: Range): TextRange[] {
  const ranges: TextRange[] = [];
  const first = firstIndex(parts, ({ offset }) => offset > start) - 1;
  for (let at = first; at < parts.length && parts[at]!.offset < end; at++) {
    const { segment, offset } = parts[at]!;
    const range = {
      start: Math.max(start - offset, 0),
      end: Math.min(end - offset, segment.text.length),
    };
    if (range.start < range.end) ranges.push({ segmentId: segment.id, ...range });
  }
  return ranges;
}

const usages = new WeakMap<readonly Segment[], { language: Language; tiers: Map<string, Usage> }>();

function usagesOf(document: readonly Segment[], language: Language): Map<string, Usage> {
  const prose = passagesOf(document).filter((passage) => passage.isProse);
  const tiers = new Map(prose.map(({ tier, tokens }) => [tier, usageOf(tokens, language)]));
  const cased = [...tiers.values()].filter(({ caseless }) => !caseless);
  const lower = new Set(cased.flatMap((usage) => [...usage.lower]));
  const capitalised = new Set(cased.flatMap((usage) => [...usage.capitalised]));
  for (const [tier, { caseless }] of tiers) tiers.set(tier, { caseless, lower, capitalised });
  return tiers;
}

/** How the whole document writes its words, and whether this passage's tier has case at all. */
export function usageIn(
  passage: TierPassage,
  document: readonly Segment[],
  language: Language,
): Usage {
  if (usages.get(document)?.language !== language) {
    usages.set(document, { language, tiers: usagesOf(document, language) });
  }
  return usages.get(document)!.tiers.get(passage.tier) ?? usageOf(passage.tokens, language);
}
