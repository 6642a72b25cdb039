// Settles the findings in one segment into proposals that do not overlap.
import type { Category } from '@/lib/model/category';
import { groupBy } from '@/lib/model/group-by';
import type { Proposal } from '@/lib/model/mention';
import { byPosition, contains, type Range } from '@/lib/model/range';
import type { Segment } from '@/lib/model/segment';
import type { RecogniserFinding } from './recogniser';

/** A finding whose score has been multiplied by its recogniser's weight. */
export interface Ballot extends RecogniserFinding {
  recogniser: string;
}

/** A stretch of text within which no ballot starts or ends. */
interface Stretch extends Range {
  ballots: Ballot[];
  category: Category;
  /** The ballot that dictates the edges here, if any does. */
  owner?: Ballot;
}

/**
 * An address or an identifier may swallow a listed name, since every scheme that hides names hides
 * these too.
 */
const SWALLOWS_NAMES: readonly Category[] = ['contact', 'identifier'];
/**
 * A person's name with this score stays a person inside a longer name, because a scheme might keep
 * the longer one.
 */
const CONFIDENT = 0.9;
const LOOSE_START = /^[\s\p{Pd},;:/]*/u;
const LOOSE_END = /[\s\p{Pd},;:/]/u;

/** The chance that at least one recogniser is right. Each counts once, with its best ballot. */
function supportOf(ballots: readonly Ballot[]): number {
  let doubt = 1;
  for (const own of groupBy(ballots, ({ recogniser }) => recogniser).values()) {
    doubt *= 1 - Math.max(...own.map(({ score }) => score));
  }
  return 1 - doubt;
}

function clustersOf(ballots: readonly Ballot[]): Ballot[][] {
  const clusters: Ballot[][] = [];
  let end = -1;
  for (const ballot of ballots.toSorted((a, b) => byPosition(a, b) || b.score - a.score)) {
    if (ballot.start >= end) clusters.push([]);
    clusters.at(-1)!.push(ballot);
    end = Math.max(end, ballot.end);
  }
  return clusters;
}

function afterObjections(cluster: readonly Ballot[]): Ballot[] {
  const objections = cluster.filter(({ against }) => against);
  return cluster
    .filter(({ against }) => !against)
    .map((ballot) => {
      if (ballot.certain) return { ...ballot, score: 1 };
      const objection = supportOf(objections.filter((each) => contains(each, ballot)));
      return { ...ballot, score: ballot.score * (1 - objection) };
    })
    .filter(({ score }) => score > 0);
}

/**
 * The ballot whose edges the proposal takes. Ballots are ordered by position, so the first that
 * fits is the widest.
 */
function ownerAmong(ballots: readonly Ballot[], minScore: number): Ballot | undefined {
  const wholes = ballots.filter(({ whole, score }) => whole && score >= minScore);
  if (!ballots.some(({ certain }) => certain)) return wholes[0];
  const listed = ballots.find(({ certain }) => certain)!;
  const swallower = wholes.find(
    (each) => SWALLOWS_NAMES.includes(each.category) && !contains(listed, each),
  );
  return swallower ?? (listed.exact ? listed : undefined);
}

function categoryAmong(ballots: readonly Ballot[]): Category {
  const decisive =
    ballots.find(({ certain }) => certain) ??
    ballots.find(({ category, score }) => category === 'person' && score >= CONFIDENT);
  if (decisive) return decisive.category;
  const tally = Array.from(
    groupBy(ballots, ({ category }) => category),
    ([category, own]) => ({ category, support: supportOf(own) }),
  );
  return tally.reduce((best, each) => (each.support > best.support ? each : best)).category;
}

function stretchesOf(cluster: readonly Ballot[], minScore: number): Stretch[] {
  const edges = [...new Set(cluster.flatMap(({ start, end }) => [start, end]))].sort(
    (a, b) => a - b,
  );
  const stretches: Stretch[] = [];
  let ballots: Ballot[] = [];
  let next = 0;
  for (let at = 1; at < edges.length; at++) {
    const start = edges[at - 1]!;
    ballots = ballots.filter(({ end }) => end > start);
    while (cluster[next]?.start === start) ballots.push(cluster[next++]!);
    if (ballots.length === 0 || supportOf(ballots) < minScore) continue;
    const owner = ownerAmong(ballots, minScore);
    const category = owner?.category ?? categoryAmong(ballots);
    stretches.push({ start, end: edges[at]!, ballots, category, owner });
  }
  return stretches;
}

function continues(last: Stretch, next: Stretch): boolean {
  return last.end === next.start && last.category === next.category && last.owner === next.owner;
}

function proposalOf({ id, text }: Segment, run: readonly Stretch[]): Proposal[] {
  const { category, owner } = run[0]!;
  let { start } = run[0]!;
  let { end } = run.at(-1)!;
  const ballots = [...new Set(run.flatMap((stretch) => stretch.ballots))];
  // Where the vote cut through a finding, the cut may have left a space or a comma at the edge.
  if (!ballots.some((ballot) => ballot.start === start && ballot.category === category)) {
    start += LOOSE_START.exec(text.slice(start, end))![0].length;
  }
  if (!ballots.some((ballot) => ballot.end === end && ballot.category === category)) {
    while (end > start && LOOSE_END.test(text[end - 1]!)) end--;
  }
  if (!/[^\s\p{P}]/u.test(text.slice(start, end)) && !ballots.some((each) => each.certain))
    return [];
  if (start === end) return [];
  const behind = ballots
    .filter((ballot) => !owner || ballot.category === category || ballot.certain)
    .sort((a, b) => b.score - a.score);
  return [
    {
      segmentId: id,
      start,
      end,
      category,
      score: Math.round(supportOf(behind) * 1000) / 1000,
      reasons: [...new Set(behind.flatMap(({ reasons }) => reasons))],
      recognisers: [...new Set(behind.map(({ recogniser }) => recogniser))],
    },
  ];
}

/**
 * Each stretch of text is proposed if its support reaches `minScore`. So a weak long finding
 * cannot take a confident inner one down with it, and two weak ones can add up.
 */
export function vote(segment: Segment, ballots: readonly Ballot[], minScore: number): Proposal[] {
  return clustersOf(ballots).flatMap((cluster) => {
    const runs: Stretch[][] = [];
    for (const stretch of stretchesOf(afterObjections(cluster), minScore)) {
      const run = runs.at(-1);
      if (run && continues(run.at(-1)!, stretch)) run.push(stretch);
      else runs.push([stretch]);
    }
    return runs.flatMap((run) => proposalOf(segment, run));
  });
}
