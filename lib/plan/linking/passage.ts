// Follows a withheld passage through the tiers. A name is looked for word by word, but a passage
// gives itself away by what it says, so where its words cannot be told from the rest, all go.
import { groupBy } from '@/lib/model/group-by';
import type { TextRange } from '@/lib/model/mention';
import { extentOf, lengthOf, overlaps, type Range } from '@/lib/model/range';
import type { Segment } from '@/lib/model/segment';
import { shareVoice } from '@/lib/model/voice';
import { anchorsOf, isLabelOver } from './counterparts';
import { type Line, lineOf, type LineToken, tokensIn } from './line';
import type { Links } from './links';
import { coincide, sharedLength, timesOf, wholeOf } from './trace';

/** A comment or a tag with a time of its own is about the passage if this much of it lies within. */
const MIN_SHARE_OF_COMMENT = 0.5;

const isComment = ({ role }: Pick<Segment, 'role'>): boolean => role === 'note' || role === 'tag';

/** An id such as `0004_tape` over the utterance that it numbers. */
function isNumberOver({ role, itemCount, segments }: Line, utterance: Line): boolean {
  return (
    !role &&
    itemCount === 1 &&
    utterance.itemCount > 1 &&
    /\d/.test(segments[0]!.text) &&
    !utterance.role
  );
}

/** The words of `to` that stand for the marked ones. Undefined if the lines do not run in step. */
function stretchFor(from: Line, marked: readonly LineToken[], to: Line): LineToken[] | undefined {
  if ([from.role, to.role].some((role) => role === 'translation' || role === 'note'))
    return undefined;
  const [first, last] = [marked[0]!, marked.at(-1)!];
  const anchors = anchorsOf({ from, to });
  if (anchors) {
    // All that lies between the nearest shared words that stay.
    const before = anchors.slice(0, from.tokens.indexOf(first)).findLast((at) => at >= 0) ?? -1;
    const after = anchors.slice(from.tokens.indexOf(last) + 1).find((at) => at >= 0);
    return to.tokens.slice(before + 1, after);
  }
  if (!to.role || to.role === 'sound' || from.itemCount !== to.itemCount) return undefined;
  return to.tokens.filter(({ item }) => first.item <= item && item <= last.item);
}

/** From the first to the last of some neighbouring tokens. A segment with no other words goes whole. */
function rangesOver({ segments, tokens }: Line, stretch: readonly LineToken[]): TextRange[] {
  const [first, last] = [stretch[0], stretch.at(-1)];
  if (!first || !last) return [];
  const [before, after] = [tokens[tokens.indexOf(first) - 1], tokens[tokens.indexOf(last) + 1]];
  const positionOf = ({ segmentId }: LineToken): number =>
    segments.findIndex(({ id }) => id === segmentId);
  return segments.slice(positionOf(first), positionOf(last) + 1).map(({ id, text }) => ({
    segmentId: id,
    start: before?.segmentId === id ? first.start : 0,
    end: after?.segmentId === id ? last.end : text.length,
  }));
}

export class PassageTrace {
  readonly ranges: TextRange[] = [];

  constructor(
    private readonly links: Links,
    passage: TextRange,
  ) {
    const origin = links.get(passage.segmentId);
    if (!origin) return;
    this.descend(origin, passage);
    if (isComment(origin)) return;
    this.ascend(origin, passage);
    this.cross(origin, passage);
  }

  private isWhole(segment: Segment, range: Range): boolean {
    return this.links.lineOf(segment).tokens.every((token) => overlaps(token, range));
  }

  private take(ranges: readonly TextRange[]): void {
    for (const range of ranges) {
      this.ranges.push(range);
      this.descend(this.links.get(range.segmentId)!, range);
    }
  }

  /**
   * The ranges of `to` that say what a range of `from` says. Undefined if they cannot be told from
   * the rest of `to`.
   */
  private placed(from: Line, range: TextRange, to: Line): TextRange[] | undefined {
    const marked = tokensIn(from, [range]);
    if (marked.length === 0) return [];
    const stretch = stretchFor(from, marked, to);
    return stretch && rangesOver(to, stretch);
  }

  private across(from: Line, range: TextRange, to: Line): TextRange[] {
    const isAll = tokensIn(from, [range]).length === from.tokens.length;
    return (isAll ? undefined : this.placed(from, range, to)) ?? to.segments.map(wholeOf);
  }

  private descend(segment: Segment, range: TextRange): void {
    const isWhole = this.isWhole(segment, range);
    for (const child of this.links.childrenOf(segment)) {
      if (child.hidden && (isWhole || overlaps(range, child.parentRange ?? wholeOf(segment))))
        this.take([wholeOf(child)]);
    }
    for (const line of this.links.linesUnder(segment))
      this.take(this.across(this.links.lineOf(segment), range, line));
  }

  private ascend(segment: Segment, range: TextRange): void {
    const parent = this.links.get(segment.parentId);
    if (!parent || segment.hidden) return;
    const lines = this.links.linesUnder(parent);
    const own = lines.find(({ segments }) => segments.includes(segment))!;
    const above = this.links.lineOf(parent);
    // An utterance's number stays, but the other tiers under it speak of the same utterance.
    if (isNumberOver(above, own) || lines.some((line) => isLabelOver(above, line))) {
      for (const line of lines) if (line !== own) this.take(this.across(own, range, line));
      return;
    }
    const ranges = this.across(own, range, above);
    this.take(ranges);
    for (const each of ranges) this.ascend(parent, each);
  }

  /** Takes the same speaker's other tiers: by their words where they share some, else by time. */
  private cross(origin: Segment, passage: TextRange): void {
    if (!origin.time || origin.hidden || origin.corrects) return;
    const marked = tokensIn(this.links.lineOf(origin), [passage]);
    const ofWords = marked.length > 0 ? timesOf(origin, marked) : undefined;
    const during = ofWords ? extentOf(ofWords) : origin.time;
    const root = this.links.rootOf(origin);
    const tiers = this.links
      .rootsDuring(during, root.tier)
      .flat()
      .filter((peer) => shareVoice(origin, peer) && coincide(peer.time, during));

    let time = during;
    const unplaced: typeof tiers = [];
    for (const peers of groupBy(tiers, ({ tier }) => tier).values()) {
      const around = extentOf(peers.map((peer) => peer.time));
      const own = this.links
        .rootsOn(origin.tier, around)
        .filter(({ time }) => coincide(time, around));
      const from = lineOf(own.some(({ id }) => id === origin.id) ? own : [origin]);
      const ranges = this.placed(from, passage, lineOf(peers));
      if (!ranges) unplaced.push(...peers);
      else this.take(ranges);
      // A tier of words says more closely when the passage is spoken.
      const reached = peers.filter(({ id }) => ranges?.some(({ segmentId }) => segmentId === id));
      const narrower = reached.length > 0 && extentOf(reached.map((peer) => peer.time));
      if (narrower && lengthOf(narrower) < lengthOf(time)) time = narrower;
    }
    const isMeant = (peer: (typeof tiers)[0]): boolean =>
      isComment(peer)
        ? sharedLength(peer.time, during) >= lengthOf(peer.time) * MIN_SHARE_OF_COMMENT
        : coincide(peer.time, time);
    this.take(unplaced.filter(isMeant).map(wholeOf));
  }
}
