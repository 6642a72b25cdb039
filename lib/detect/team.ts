// What the team's own decisions say about words, wherever they stand.
import { type Name, nameKey } from '@/lib/model/entity';
import { memoisedFor } from '@/lib/model/memoised';
import type { Proposal } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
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

/** The team's decisions, as far as they change the scores of proposals. */
export type TeamWords = Pick<TeamNames, 'kept'> & { hidden: readonly Name[] };

export const NO_TEAM_NAMES: TeamNames = { hidden: [], kept: [] };

export function mergeTeamNames(parts: readonly TeamNames[]): TeamNames {
  const hidden = new Map<string, TeamName>();
  const kept = new Map<string, number>();
  for (const part of parts) {
    for (const name of part.hidden) {
      const key = nameKey(name);
      const documentIds = new Set([...(hidden.get(key)?.documentIds ?? []), ...name.documentIds]);
      hidden.set(key, { ...name, documentIds: [...documentIds] });
    }
    for (const [words, places] of part.kept) kept.set(words, (kept.get(words) ?? 0) + places);
  }
  return { hidden: [...hidden.values()], kept: [...kept] };
}

/** The words that were kept, and hidden nowhere. */
const keptOnly = memoisedFor((team: TeamWords) => {
  const kept = new Map(team.kept);
  for (const { name } of kept.size > 0 ? team.hidden : []) kept.delete(fold(name));
  return kept;
});

/**
 * Lowers the proposals of words that the team keeps, until they drop out. Words that anyone hid
 * anywhere do not sink, and neither do those on the project's list.
 */
export function afterRejections(
  content: Content,
  proposals: readonly Proposal[],
  team: TeamWords,
  eagerness: Eagerness = DEFAULT_EAGERNESS,
): Proposal[] {
  const kept = keptOnly(team);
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
