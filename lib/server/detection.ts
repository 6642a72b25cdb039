import { formsOf } from '@/lib/detect/grammar/sentences';
import { projectDetectionSchema } from '@/lib/detect/project-settings';
import type { DetectSettings } from '@/lib/detect/recogniser';
import { mergeTeamNames, type TeamNames, teamNamesIn } from '@/lib/detect/team';
import { InputError } from '@/lib/model/errors';
import type { ListedName } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { standingDecisions } from '@/lib/plan/standing';
import { analyse, analyserFor } from '@/lib/system/analyser';
import type { Database } from './db';
import { WITH_TRACKS } from './documents';
import { decidedDocument } from './project-plan';
import type { Stores } from './services';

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

/** For each project, each document's names and how many updates they were read from. */
const digests = new Map<string, Map<string, { updates: number; names: TeamNames }>>();

/** What the team hid and kept in a project. Only documents that have changed are read again. */
export async function teamNamesOf(
  stores: Stores,
  projectId: string,
  exceptDocumentId?: string,
): Promise<TeamNames> {
  const documents = await stores.db.document.findMany({
    where: { projectId },
    orderBy: { createdAt: 'asc' },
    include: {
      ...WITH_TRACKS,
      syncDocuments: { select: { _count: { select: { updates: true } } } },
    },
  });
  const known = digests.get(projectId);
  const current: NonNullable<typeof known> = new Map();
  for (const { syncDocuments, ...document } of documents) {
    const updates = syncDocuments.reduce((sum, { _count }) => sum + _count.updates, 0);
    const digest = known?.get(document.id);
    if (digest?.updates === updates) current.set(document.id, digest);
    else if (updates > 0 && document.id !== exceptDocumentId) {
      const { content, layers, rulings } = await decidedDocument(stores, document);
      current.set(document.id, {
        updates,
        names: teamNamesIn(document.id, content, standingDecisions(layers, rulings)),
      });
    }
  }
  digests.set(projectId, current);
  const namesIn = (some: typeof documents): TeamNames =>
    mergeTeamNames(
      some.flatMap(({ id }) => (id !== exceptDocumentId && current.get(id)?.names) || []),
    );
  const place = documents.findIndex(({ id }) => id === exceptDocumentId);
  if (place < 0) return namesIn(documents);
  return { ...namesIn(documents), earlier: namesIn(documents.slice(0, place)).hidden.length };
}
