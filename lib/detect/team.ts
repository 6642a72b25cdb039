// What the team's own decisions say about words, wherever they stand.
import type { Decision } from '@/lib/model/decision';
import type { Proposal } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { ofKind } from '@/lib/plan/standing';
import type { Name } from '@/lib/model/entity';
import { counted } from '@/lib/text/plural';
import { fold } from '@/lib/text/words';
import { DEFAULT_EAGERNESS, type Eagerness, MIN_SCORE } from './eagerness';

/** What is left of a proposal's score for each place at which the same words were kept. */
const LEFT_AFTER_KEEP = 0.6;

export interface TeamName extends Name {
  /** The documents in which someone hid it. */
  documentIds: string[];
}

export interface TeamNames {
  /** In the order of their first appearance. */
  hidden: TeamName[];
  /** Where a document is left out: how many of `hidden` appear before it. */
  earlier?: number;
  /** Folded words, with the number of places at which someone kept them. */
  kept: [words: string, places: number][];
}

export const NO_TEAM_NAMES: TeamNames = { hidden: [], kept: [] };

export function mergeTeamNames(parts: readonly TeamNames[]): TeamNames {
  const hidden = new Map<string, TeamName>();
  const kept = new Map<string, number>();
  for (const part of parts) {
    for (const name of part.hidden) {
      const key = `${name.category}:${name.name}`;
      const documentIds = new Set([...(hidden.get(key)?.documentIds ?? []), ...name.documentIds]);
      hidden.set(key, { ...name, documentIds: [...documentIds] });
    }
    for (const [words, places] of part.kept) kept.set(words, (kept.get(words) ?? 0) + places);
  }
  return { hidden: [...hidden.values()], kept: [...kept] };
}

export function teamNamesIn(
  documentId: string,
  content: Content,
  standing: readonly Decision[],
): TeamNames {
  const { textOf, compare } = indexOf(content);
  const hidden = ofKind(standing, 'mention', 'hide')
    .filter(({ withheld }) => !withheld)
    .sort(compare)
    .flatMap((hide) => [
      ...(hide.refersTo ? [hide.refersTo] : []),
      { name: textOf(hide), category: hide.category },
    ])
    .map((name) => ({ ...name, documentIds: [documentId] }));
  const places = new Map(
    ofKind(standing, 'mention', 'keep').map((keep) => [`${keep.start}:${keep.segmentId}`, keep]),
  );
  const kept = Array.from(places.values(), (keep): [string, number] => [fold(textOf(keep)), 1]);
  return mergeTeamNames([{ hidden: hidden.filter(({ name }) => name), kept }]);
}

/**
 * Lowers the proposals of words that the team keeps, until they drop out. Words that anyone hid
 * anywhere do not sink, and neither do those on the project's list.
 */
export function afterRejections(
  content: Content,
  proposals: readonly Proposal[],
  team: TeamNames,
  eagerness: Eagerness = DEFAULT_EAGERNESS,
): Proposal[] {
  const kept = new Map(team.kept);
  for (const { name } of team.hidden) kept.delete(fold(name));
  if (kept.size === 0) return [...proposals];
  const { textOf } = indexOf(content);
  return proposals.flatMap((proposal) => {
    const places = kept.get(fold(textOf(proposal)));
    if (!places || proposal.recognisers?.includes('list')) return proposal;
    const score = proposal.score * LEFT_AFTER_KEEP ** places;
    if (score < MIN_SCORE[eagerness]) return [];
    return {
      ...proposal,
      score,
      reasons: [...proposal.reasons, `But kept in ${counted(places, 'other place')}`],
    };
  });
}
