/** B³ (Bagga and Baldwin 1998): agreement on which mentions of a document mean the same entity. */
import { byPosition, overlaps } from '@/lib/model/range';
import { sum } from '@/lib/model/sum';
import { type Counts, estimate } from './bootstrap';
import type { Figures } from './figure';
import type { AnnotatedDocument, Span } from './input';
import { pairsOf } from './marking';
import { matchesOf } from './pairwise';

export type GroupingAgreement = Figures<'entityB3'> & {
  /** The mentions that both of a pair hid, over all pairs. */
  mentions: number;
};

/** Of one person's overlapping mentions, the first counts. */
function mentionsOf(spans: readonly Span[]): Span[] {
  const mentions: Span[] = [];
  for (const span of spans.filter(({ entity }) => entity !== undefined).sort(byPosition)) {
    if (span.verdict !== 'keep' && span.start >= (mentions.at(-1)?.end ?? 0)) mentions.push(span);
  }
  return mentions;
}

function sizesOf(keys: readonly string[]): number[] {
  const sizes = new Map<string, number>();
  for (const key of keys) sizes.set(key, (sizes.get(key) ?? 0) + 1);
  return keys.map((key) => sizes.get(key)!);
}

/** The mentions, and the sums of their precision and recall. */
function countsOf({ annotators }: AnnotatedDocument): Counts {
  const counts = new Float64Array(3);
  for (const [a, b] of pairsOf(Object.values(annotators).map(mentionsOf))) {
    const matches = matchesOf(a, b, overlaps);
    // A single mention can be grouped in only one way.
    if (matches.length < 2) continue;
    const inFirst = sizesOf(matches.map(([x]) => x.entity!));
    const inSecond = sizesOf(matches.map(([, y]) => y.entity!));
    sizesOf(matches.map(([x, y]) => `${x.entity}\0${y.entity}`)).forEach((inBoth, at) => {
      counts[0]!++;
      counts[1]! += inBoth / inFirst[at]!;
      counts[2]! += inBoth / inSecond[at]!;
    });
  }
  return counts;
}

export function measureGrouping(documents: readonly AnnotatedDocument[]): GroupingAgreement {
  const parts = documents.map(countsOf).filter(([mentions]) => mentions! > 0);
  const figures = estimate(
    ['entityB3'],
    parts,
    ([mentions = 0, precision = 0, recall = 0]) => ({
      entityB3: (2 * precision * recall) / (precision + recall) / mentions,
    }),
    { reason: 'No two people gave an entity to the same two mentions.' },
  );
  return { ...figures, mentions: sum(parts, ([mentions]) => mentions!) };
}
