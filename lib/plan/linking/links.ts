import { groupBy } from '@/lib/model/group-by';
import type { TextRange } from '@/lib/model/mention';
import type { Range } from '@/lib/model/range';
import type { Content, Segment } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { skeletonOf } from '@/lib/text/resemblance';
import { rangeFinder } from '@/lib/text/search';
import { partsOf } from '@/lib/text/words';
import { lineOf, type Line } from './line';

type Timed = Segment & { time: Range };

/** How the segments of one document hang together. */
export class Links {
  private readonly children: Map<string | undefined, Segment[]>;
  private readonly tracks: { tier: string; during(time: Range): Timed[] }[];
  private readonly lines = new Map<Segment, Line>();
  private readonly childLines = new Map<Segment, Line[]>();
  private hiddenParts: Map<string, TextRange[]> | undefined;

  constructor(private readonly content: Content) {
    this.children = groupBy(content.segments, ({ parentId }) => parentId);
    const roots = (this.children.get(undefined) ?? []).filter(
      (segment): segment is Timed =>
        !segment.hidden && !segment.corrects && segment.time !== undefined,
    );
    this.tracks = [...groupBy(roots, ({ tier }) => tier)].map(([tier, own]) => ({
      tier,
      during: rangeFinder(own, ({ time }) => time),
    }));
  }

  get(segmentId: string | undefined): Segment | undefined {
    return segmentId === undefined ? undefined : indexOf(this.content).get(segmentId);
  }

  lineOf(segment: Segment): Line {
    const line = this.lines.get(segment) ?? lineOf([segment]);
    this.lines.set(segment, line);
    return line;
  }

  childrenOf(segment: Segment): readonly Segment[] {
    return this.children.get(segment.id) ?? [];
  }

  /** The visible children, a line for each tier. */
  linesUnder(segment: Segment): Line[] {
    let lines = this.childLines.get(segment);
    if (!lines) {
      const visible = this.childrenOf(segment).filter(({ hidden }) => !hidden);
      lines = [...groupBy(visible, ({ tier }) => tier).values()].map(lineOf);
      this.childLines.set(segment, lines);
    }
    return lines;
  }

  rootOf(segment: Segment): Segment {
    const parent = this.get(segment.parentId);
    return parent ? this.rootOf(parent) : segment;
  }

  /** A tier's segments without a parent that touch a time. */
  rootsOn(tier: string, time: Range): Timed[] {
    return this.tracks.find((track) => track.tier === tier)?.during(time) ?? [];
  }

  /** For each tier but one, the segments without a parent that touch a time. */
  rootsDuring(time: Range, exceptTier: string): Timed[][] {
    return this.tracks.filter(({ tier }) => tier !== exceptTier).map(({ during }) => during(time));
  }

  /** Where in hidden text a part of an identifier sounds like this word. */
  hiddenLike(word: string): readonly TextRange[] {
    if (!this.hiddenParts) {
      const parts = this.content.segments.flatMap(({ id, text, hidden }) =>
        hidden ? partsOf(text).map((range) => ({ ...range, segmentId: id })) : [],
      );
      const index = indexOf(this.content);
      this.hiddenParts = groupBy(parts, (part) => skeletonOf(index.textOf(part)));
    }
    return this.hiddenParts.get(skeletonOf(word)) ?? [];
  }
}
