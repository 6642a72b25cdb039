import { mergeTeamNames, NO_TEAM_NAMES, type TeamNames } from '@/lib/detect/team';
import { currentIndex } from '../names';
import type { Stores } from '../storage/stores';

/** What the team hid and kept in a project, but not in `except` or the documents `leftOut`. */
async function teamNamesOf(
  stores: Stores,
  projectId: string,
  except?: string,
  leftOut: readonly string[] = [],
): Promise<TeamNames> {
  const index = await currentIndex(stores, projectId);
  const unwanted = new Set([except, ...leftOut]);
  const parts = index.map(({ documentId, hidden, kept }): TeamNames => {
    if (unwanted.has(documentId)) return NO_TEAM_NAMES;
    const documentIds = [documentId];
    return { hidden: hidden.map(({ name, category }) => ({ name, category, documentIds })), kept };
  });
  if (!except) return mergeTeamNames(parts);
  const position = index.findIndex(({ documentId }) => documentId === except);
  const earlier = mergeTeamNames(parts.slice(0, position)).hidden.length;
  return { ...mergeTeamNames(parts), earlier };
}

export async function teamNamesJson(
  stores: Stores,
  { projectId, except, leftOut }: { projectId: string; except?: string; leftOut: string[] },
): Promise<string> {
  return JSON.stringify(await teamNamesOf(stores, projectId, except, leftOut));
}
