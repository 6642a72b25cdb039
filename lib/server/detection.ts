import { formsOf } from '@/lib/detect/grammar/sentences';
import { projectDetectionSchema } from '@/lib/detect/project-settings';
import type { DetectSettings } from '@/lib/detect/recogniser';
import { mergeTeamNames, NO_TEAM_NAMES, type TeamNames, teamNamesIn } from '@/lib/detect/team';
import { InputError } from '@/lib/model/errors';
import type { ListedName } from '@/lib/model/mention';
import type { Content, Segment } from '@/lib/model/segment';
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

/** What other documents need to know of the decisions on one. */
interface Digest {
  /** The ids of the last updates that it was read from. */
  updates: string;
  names: TeamNames;
  corrections: Segment[];
}

const NOTHING: Digest = { updates: '', names: NO_TEAM_NAMES, corrections: [] };
const digests = new Map<string, Map<string, Digest>>();

/** By document, in their order. Only documents that have changed are read again. */
export async function digestsOf(
  stores: Stores,
  projectId: string,
  leftOut: readonly string[] = [],
): Promise<Map<string, Digest>> {
  const lastIds = await stores.db.$queryRaw<{ id: string; ids: string }[]>`
    SELECT s."documentId" AS id, string_agg(latest.id::text, ' ' ORDER BY s.name) AS ids
    FROM "SyncDocument" s,
      LATERAL (SELECT id FROM "SyncUpdate" WHERE name = s.name ORDER BY name DESC, id DESC LIMIT 1) latest
    WHERE s."projectId" = ${projectId} AND s.name SIMILAR TO '(layer|rulings):%'
    GROUP BY s."documentId"`;
  const stamps = new Map(lastIds.map(({ id, ids }) => [id, ids]));
  const documents = await stores.db.document.findMany({
    where: { projectId },
    orderBy: { createdAt: 'asc' },
    include: WITH_TRACKS,
  });
  const current = new Map<string, Digest>();
  for (const document of documents) {
    const updates = stamps.get(document.id) ?? '';
    let digest = digests.get(projectId)?.get(document.id) ?? NOTHING;
    if (digest.updates !== updates && !leftOut.includes(document.id)) {
      const { content, layers, rulings } = await decidedDocument(stores, document);
      const names = teamNamesIn(document.id, content, standingDecisions(layers, rulings));
      digest = { updates, names, corrections: content.segments.filter(({ corrects }) => corrects) };
    }
    current.set(document.id, digest);
  }
  digests.set(projectId, current);
  return new Map(
    Array.from(current, ([id, digest]) => [id, leftOut.includes(id) ? NOTHING : digest]),
  );
}

/** What the team hid and kept in a project, but not in `except` or the documents `leftOut`. */
export async function teamNamesOf(
  stores: Stores,
  projectId: string,
  except?: string,
  leftOut: readonly string[] = [],
): Promise<TeamNames> {
  const all = await digestsOf(stores, projectId, except ? [except, ...leftOut] : leftOut);
  const parts = Array.from(all.values(), ({ names }) => names);
  if (!except) return mergeTeamNames(parts);
  const before = parts.slice(0, [...all.keys()].indexOf(except));
  return { ...mergeTeamNames(parts), earlier: mergeTeamNames(before).hidden.length };
}

/** Without a project, those of all. */
export function forgetDigests(projectId?: string): void {
  if (projectId) digests.delete(projectId);
  else digests.clear();
}
