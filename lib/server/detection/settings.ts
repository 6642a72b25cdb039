import { formsOf } from '@/lib/detect/grammar/sentences';
import { projectDetectionSchema } from '@/lib/detect/project-settings';
import type { DetectSettings } from '@/lib/detect/recogniser';
import { mergeTeamNames, NO_TEAM_NAMES, type TeamNames } from '@/lib/detect/team';
import { InputError } from '@/lib/model/errors';
import type { ListedName } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { analyse, analyserFor } from '@/lib/system/analyser';
import type { Database } from '../db/database';
import { currentIndex } from '../names/current';
import type { Stores } from '../api/services';

/** How a project looks for names in any document. */
export async function detectSettingsOf(db: Database, projectId: string): Promise<DetectSettings> {
  const { language, detection, listedNames } = await db.project.findUniqueOrThrow({
    where: { id: projectId },
    include: { listedNames: { orderBy: { name: 'asc' } } },
  });
  const { version, ...settings } = projectDetectionSchema.parse(detection);
  const names = listedNames.flatMap(({ name, category, replacement }): ListedName[] =>
    category ? [{ name, category, ...(replacement && { replacement }) }] : [],
  );
  const dismissed = listedNames.filter(({ category }) => !category).map(({ name }) => name);
  return { ...settings, language, names, dismissed };
}

/** Adds the answers of the language's analyser, if the installation has one, or why it failed. */
export async function withAnalyses(
  settings: DetectSettings,
  readContent: () => Promise<Content>,
): Promise<DetectSettings> {
  const transducer = analyserFor(settings.language);
  if (!transducer) return settings;
  try {
    return {
      ...settings,
      analyses: await analyse(transducer, formsOf((await readContent()).segments)),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...settings, analyserError: error.message };
  }
}

/** What the team hid and kept in a project, but not in `except` or the documents `leftOut`. */
export async function teamNamesOf(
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
