// A snapshot fixes what an export or a release will hold. Later decisions are not in it.
import type { DetectSettings } from '@/lib/detect/recogniser';
import type { TeamWords } from '@/lib/detect/team';
import { isTrackUnderWay, NO_TRANSCRIPT } from '@/lib/model/api';
import { type EntityEdits, type Name, nameKey } from '@/lib/model/entity';
import { InputError } from '@/lib/model/errors';
import { ALL_MEDIA, chosenTracks, type MediaChoice, needsTimes } from '@/lib/model/media-choice';
import { pause } from '@/lib/model/pause';
import { WITHHELD_TEXT } from '@/lib/model/plan';
import type { Scheme } from '@/lib/model/scheme';
import { indexOf } from '@/lib/model/segment-index';
import { type DecidedDocument, type Project, resolveDocument, resolveProject } from '@/lib/plan';
import type { Label } from '@/lib/pseudonyms/labels';
import { documentNamer, type NamedDocument, type ReleaseDocument } from '@/lib/release/document';
import { PackedList } from '@/lib/system/packed-list';
import { hasCapital } from '@/lib/text/words';
import { type DocumentWithTracks, WITH_TRACKS } from '../content';
import type { Project as ProjectRow, Track } from '../db/database';
import { decidedDocument } from '../decisions';
import { alignedRecordings, checkLeftOut } from '../recordings';
import type { Stores } from '../storage/stores';
import { type CurrentProject, currentProject, freezeLabels } from './current-project';

export interface ProjectSnapshot<Document = NamedDocument> {
  projectId: string;
  scheme: Scheme;
  settings: DetectSettings;
  edits: EntityEdits;
  team: TeamWords;
  /** Every form in which a name is hidden, in any of the project's documents. */
  names: Name[];
  documents: PackedList<Document>;
  /** The documents with a recording whose offset or word times were still to come. */
  untimedIds?: string[];
}

/**
 * The names in a document that the project's index lacks, such as one from before a correction. A
 * part that only spells a name out on another tier, such as a morpheme, is not counted as a name.
 */
function otherNamesIn(
  { names }: Project,
  { content, plan, hiddenNames = [] }: ReleaseDocument,
): Name[] {
  const written = plan.spans
    .filter(({ cause, replacement }) => cause !== 'link' && replacement !== WITHHELD_TEXT)
    .map((span) => ({ name: indexOf(content).textOf(span), category: span.category }))
    .filter(({ name }) => hasCapital(name));
  return [...hiddenNames, ...written].filter((name) => !names.has(name));
}

function tracksOf(
  { storage }: Stores,
  tracks: readonly Track[],
  media: MediaChoice,
): Pick<NamedDocument, 'tracks' | 'allTracks'> {
  // A new recording counts only once it has replaced the old one.
  const allTracks = tracks.filter(({ replacesId }) => !replacesId);
  return {
    allTracks,
    tracks: chosenTracks(allTracks, media).map((track) => ({
      ...track,
      path: storage.trackFile(track, 'original'),
    })),
  };
}

interface Resolved {
  documents: ProjectSnapshot['documents'];
  /** The labels that the documents' replacements use. */
  used: Map<string, Label>;
  otherNames: Map<string, Name>;
}

/** The documents with their plans and replacements. `chosen` are in the order of `rows`. */
async function resolveAll(
  stores: Stores,
  { project: indexed, pseudonymiser, settings: { language } }: CurrentProject,
  rows: readonly DocumentWithTracks[],
  chosen: Iterable<DecidedDocument>,
  media: MediaChoice,
): Promise<Resolved> {
  const documents = new PackedList<NamedDocument>();
  const used = new Map<string, Label>();
  const otherNames = new Map<string, Name>();
  const named = documentNamer();
  let project = indexed;
  for (const decided of chosen) {
    const { id, fileName, format, encoding, tracks } = rows[documents.length]!;
    const { labels, ...resolved } = resolveDocument(project, id, decided, pseudonymiser);
    // A "hide" that was taken back a moment ago is in this document but no longer in the index.
    // Reserve its number, so that no other entity gets it.
    const extra = [...labels.values()].filter(
      ({ entityId }) => !project.labels.has(entityId) && !used.has(entityId),
    );
    if (extra.length > 0) {
      const frozen = [...(project.input.frozen ?? []), ...extra];
      project = resolveProject({ ...project.input, frozen }, project);
    }
    for (const [entityId, label] of labels) used.set(entityId, label);
    const source = { path: stores.storage.sourceFile(id), encoding: encoding ?? undefined };
    const document = named({
      ...{ ...resolved, id, language, fileName, ...tracksOf(stores, tracks, media) },
      source: format === NO_TRANSCRIPT ? undefined : source,
    });
    documents.push(document);
    for (const name of otherNamesIn(indexed, document)) otherNames.set(nameKey(name), name);
    await pause();
  }
  return { documents, used, otherNames };
}

export async function takeSnapshot(
  stores: Stores,
  { id: projectId }: Pick<ProjectRow, 'id'>,
  documentIds: readonly string[],
  media: MediaChoice = ALL_MEDIA,
): Promise<ProjectSnapshot> {
  const { db } = stores;
  const rows = await db.document.findMany({
    where: { projectId, id: { in: [...documentIds] } },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
    include: WITH_TRACKS,
  });
  if (rows.length < documentIds.length)
    throw new InputError('One of the documents has been deleted. Start again.');
  await checkLeftOut(db, documentIds, media);
  const chosen = new PackedList<DecidedDocument>();
  for (const row of rows) {
    const decided = await decidedDocument(stores, row);
    chosen.push({ ...decided, recordings: await alignedRecordings(stores, row) });
  }
  const untimedIds = rows.flatMap(({ id, tracks }) =>
    needsTimes(media) && tracks.some(isTrackUnderWay) ? id : [],
  );

  // The index is read after the documents, so that it has every name that they hide.
  for (;;) {
    const current = await currentProject(stores, projectId);
    const { documents, used, otherNames } = await resolveAll(stores, current, rows, chosen, media);
    if (!(await freezeLabels(stores, current, [...used.values()]))) continue;
    const { project, scheme, settings } = current;
    return {
      ...{ projectId, scheme, settings, edits: project.edits, untimedIds },
      team: project.names.team,
      names: [...project.names.hidden, ...otherNames.values()],
      documents,
    };
  }
}
