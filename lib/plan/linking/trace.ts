import { groupBy } from '@/lib/model/group-by';
import type { TextRange } from '@/lib/model/mention';
import { lengthOf, overlaps, shifted, type Range } from '@/lib/model/range';
import type { Segment } from '@/lib/model/segment';
import { shareVoice } from '@/lib/model/voice';
import { counterpartsOf, type Link } from './counterparts';
import { lineOf, rangesOf, tokensIn, type Line, type LineToken } from './line';
import type { Links } from './links';

/** The ranges of one segment that spell out the mention. */
interface Hit {
  segment: Segment;
  ranges: TextRange[];
  /**
   * False where the mention could not be placed, so that a whole stretch is hidden. The trace does
   * not go on from such a hit.
   */
  located: boolean;
}

/** Two segments coincide if they share this much of the shorter. Less is a sloppy boundary. */
const MIN_SHARED_TIME = 0.3;
/**
 * How often a mention is followed across tiers by time: from a translation to the gloss, and on to
 * the mouthing.
 */
const TIME_HOPS = 2;
const NO_ANCHORS: readonly Segment['role'][] = ['sound', 'tag', 'note'];

export function sharedLength(a: Range, b: Range): number {
  return Math.min(a.end, b.end) - Math.max(a.start, b.start);
}

export function coincide(a: Range, b: Range): boolean {
  return sharedLength(a, b) >= Math.min(lengthOf(a), lengthOf(b)) * MIN_SHARED_TIME;
}

export function wholeOf({ id, text }: Segment): TextRange {
  return { segmentId: id, start: 0, end: text.length };
}

/** When each of the tokens is spoken, if the segment times them all. */
export function timesOf(
  { words = [] }: Segment,
  tokens: readonly LineToken[],
): Range[] | undefined {
  const times = tokens.flatMap((token) => words.find((word) => overlaps(word, token))?.time ?? []);
  return times.length === tokens.length ? times : undefined;
}

/** Follows one mention through the tiers: up and down its own tree, then across by time. */
export class Trace {
  readonly hits: Hit[] = [];
  readonly doubtful: TextRange[] = [];

  constructor(
    private readonly links: Links,
    private readonly origin: Segment,
    private readonly mention: TextRange,
  ) {
    const first: Hit = { segment: origin, ranges: [mention], located: true };
    this.hits.push(first);
    this.descend(first);
    this.ascend(first);
    let since = 0;
    for (let hop = 0; hop < TIME_HOPS; hop++) {
      const fresh = this.hits.slice(since);
      since = this.hits.length;
      this.cross(fresh);
    }
  }

  /** Where only the stem of a word is hidden, the same word on another tier keeps its ending too. */
  private trimmed(range: TextRange, { text }: Segment): TextRange {
    const { start, end } = this.mention;
    const word = text.slice(range.start, range.end);
    const isStem = word.length > end - start && !/[^\p{L}\p{M}]/u.test(word);
    if (!isStem || !this.origin.text.startsWith(word, start)) return range;
    return { ...range, ...shifted({ start: 0, end: end - start }, range.start) };
  }

  private follow(link: Link): Hit[] {
    const { tokens, certainty } = counterpartsOf(link);
    const ranges = rangesOf(link.to, tokens);
    if (certainty === 'doubtful') {
      this.doubtful.push(...ranges);
      return [];
    }
    const hits = [...groupBy(ranges, ({ segmentId }) => segmentId)].map(([id, own]) => {
      const segment = this.links.get(id)!;
      const trimmed = own.map((range) => this.trimmed(range, segment));
      return { segment, ranges: trimmed, located: certainty === 'located' };
    });
    this.hits.push(...hits);
    return hits;
  }

  private descend({ segment, ranges }: Hit, except?: Line): void {
    for (const child of this.links.childrenOf(segment)) {
      const { hidden, parentRange = wholeOf(segment) } = child;
      if (hidden && ranges.some((range) => overlaps(range, parentRange))) {
        this.hits.push({ segment: child, ranges: [wholeOf(child)], located: true });
      }
    }
    for (const to of this.links.linesUnder(segment)) {
      if (to === except) continue;
      const from = this.links.lineOf(segment);
      const link = { from, marked: tokensIn(from, ranges), to, within: true, bound: true };
      for (const hit of this.follow(this.narrowedByTime(segment, link))) this.descend(hit);
    }
  }

  /** Where the words have times, only the phones or mouthings at those times are concerned. */
  private narrowedByTime(parent: Segment, link: Link): Link {
    const { from, marked, to } = link;
    if (to.role !== 'sound' && to.role !== 'mouthing' && to.role !== 'gloss') return link;
    const times = timesOf(parent, marked);
    const ownTimes = to.segments.every(
      ({ time }) => time && parent.time && lengthOf(time) < lengthOf(parent.time),
    );
    if (!times || !ownTimes) return link;
    const segments = to.segments.filter(({ time }) => times.some((own) => coincide(own, time!)));
    if (segments.length === 0) return { ...link, marked: [] };
    return { ...link, from: { ...from, tokens: [...marked] }, to: lineOf(segments) };
  }

  private ascend({ segment, ranges }: Hit): void {
    const parent = this.links.get(segment.parentId);
    if (!parent) return;
    if (segment.hidden) {
      if (!segment.parentRange) return;
      const range = { ...segment.parentRange, segmentId: parent.id };
      const hit = { segment: parent, ranges: [range], located: true };
      this.hits.push(hit);
      this.descend(hit);
      return;
    }
    const from = this.links.linesUnder(parent).find((line) => line.segments.includes(segment))!;
    const to = this.links.lineOf(parent);
    const marked = tokensIn(from, ranges);
    // To hide one phone or morpheme is to hide its word, and then the word's other parts.
    const isOneWord = to.itemCount === 1 && from.role !== 'word' && from.role !== undefined;
    const link = {
      from: isOneWord ? { ...from, tokens: marked } : from,
      marked,
      to,
      within: isOneWord,
      bound: true,
    };
    for (const hit of this.follow(link)) {
      if (!hit.located) continue;
      this.descend(hit, isOneWord && from.role !== 'translation' ? undefined : from);
      this.ascend(hit);
    }
  }

  /** Looks at the same speaker's other tiers, from the hits that say best when the name falls. */
  private cross(hits: readonly Hit[]): void {
    const timed = hits.filter(
      ({ segment, located }) =>
        located && !segment.corrects && segment.time && !NO_ANCHORS.includes(segment.role),
    );
    const seconds = (own: Hit[]) => Math.max(...own.map(({ segment }) => lengthOf(segment.time!)));
    const byTier = [...groupBy(timed, ({ segment }) => segment.tier).values()];
    const anchors = byTier.sort((a, b) => seconds(a) - seconds(b))[0] ?? [];
    const reached = new Set(this.hits.map(({ segment }) => this.links.rootOf(segment).tier));
    for (const { segment, ranges } of anchors) {
      const root = this.links.rootOf(segment);
      for (const nearby of this.links.rootsDuring(segment.time!, root.tier)) {
        const peers = nearby.filter(
          (peer) =>
            !reached.has(peer.tier) &&
            shareVoice(segment, peer) &&
            coincide(peer.time, segment.time!),
        );
        if (peers.length === 0) continue;
        const from = this.links.lineOf(segment);
        const to = lineOf(peers);
        const within = to.role === 'sound' || to.itemCount <= peers.length * from.itemCount;
        const link = { from, marked: tokensIn(from, ranges), to, within, bound: false };
        for (const hit of this.follow(link)) this.descend(hit);
      }
    }
  }
}
