// Fixes what an export or a release will hold. What is decided afterwards is not in it.
import { pause } from '@/lib/detect/pause';
import type { DetectSettings } from '@/lib/detect/recogniser';
import type { TeamNames } from '@/lib/detect/team';
import { isTrackUnderWay, NO_TRANSCRIPT } from '@/lib/model/api';
import { type EntityEdits, type Name, nameKey } from '@/lib/model/entity';
import { InputError } from '@/lib/model/errors';
import type { HiddenName } from '@/lib/model/hidden-names';
import { ALL_MEDIA, chosenTracks, type MediaChoice, needsTimes } from '@/lib/model/media-choice';
import type { Proposal } from '@/lib/model/mention';
import { WITHHELD_TEXT } from '@/lib/model/plan';
import type { Scheme } from '@/lib/model/scheme';
import { indexOf } from '@/lib/model/segment-index';
import { type DecidedDocument, type Project, resolveDocument, resolveProject } from '@/lib/plan';
import { openProposals } from '@/lib/plan/open-proposals';
import type { Label } from '@/lib/pseudonyms/labels';
import { type NamedDocument, namedDocuments, type ReleaseDocument } from '@/lib/release/document';
import type { Control } from '@/lib/release/track-files';
import { hasCapital } from '@/lib/text/words';
import type { Project as ProjectRow, Track } from './db';
import { type DocumentWithTracks, WITH_TRACKS } from './documents';
import { proposalsIn } from './progress/proposals';
import { decidedDocument } from './project-plan';
import { checkLeftOut } from './recordings/choice';
import { alignedRecordings } from './recordings/word-times';
import { type CurrentProject, currentProject, freezeLabels, pseudonymiserFor } from './resolver';
import type { Stores } from './services';

export interface Frozen {
  projectId: string;
  scheme: Scheme;
  settings: DetectSettings;
  edits: EntityEdits;
  team: TeamNames;
  /** Every form in which a name is hidden, in any of the project's documents. */
  names: (Name & Pick<HiddenName, 'isRare'>)[];
  documents: NamedDocument[];
  /** The documents with a recording whose offset or word times were still to come. */
  untimedIds?: string[];
}

/**
 * The project's names, and how else they are written in these documents, as before a correction.
 * What only spells a name out on another tier, such as a morpheme, is no name by itself.
 */
function namesToCheck({ names }: Project, documents: readonly ReleaseDocument[]): Frozen['names'] {
  const others = new Map<string, Name>();
  for (const { content, plan, hiddenNames = [] } of documents) {
    const written = plan.spans
      .filter(({ cause, replacement }) => cause !== 'link' && replacement !== WITHHELD_TEXT)
      .map((span) => ({ name: indexOf(content).textOf(span), category: span.category }))
      .filter(({ name }) => hasCapital(name));
    for (const name of [...hiddenNames, ...written])
      if (!names.has(name)) others.set(nameKey(name), name);
  }
  const all: Frozen['names'] = [...names.hidden, ...others.values()];
  return all.map(({ name, category, isRare }) => ({ name, category, isRare }));
}

function tracksOf(
  { storage }: Stores,
  tracks: readonly Track[],
  media: MediaChoice,
): Pick<NamedDocument, 'tracks' | 'allTracks'> {
  // A recording that has not taken the place of the one that it replaces is not the document's yet.
  const allTracks = tracks.filter(({ replacesId }) => !replacesId);
  return {
    allTracks,
    tracks: chosenTracks(allTracks, media).map((track) => ({
      ...track,
      path: storage.trackFile(track, 'original'),
    })),
  };
}

interface Chosen {
  row: DocumentWithTracks;
  decided: DecidedDocument;
}

/** The documents with their plans and replacements, and the labels that those use. */
async function resolveAll(
  stores: Stores,
  { project: indexed, pseudonymiser, settings: { language } }: CurrentProject,
  chosen: readonly Chosen[],
  media: MediaChoice,
): Promise<{ documents: ReleaseDocument[]; used: Map<string, Label> }> {
  const documents: ReleaseDocument[] = [];
  const used = new Map<string, Label>();
  let project = indexed;
  for (const { row, decided } of chosen) {
    const { id, fileName, format, encoding, tracks } = row;
    const { labels, ...resolved } = resolveDocument(project, id, decided, pseudonymiser);
    // A hide that was taken back a moment ago has left the index. Its number must not be given twice.
    const extra = [...labels.values()].filter(
      ({ entityId }) => !project.labels.has(entityId) && !used.has(entityId),
    );
    if (extra.length > 0) {
      const frozen = [...(project.input.frozen ?? []), ...extra];
      project = resolveProject({ ...project.input, frozen }, project);
    }
    for (const [entityId, label] of labels) used.set(entityId, label);
    const source = { path: stores.storage.sourceFile(id), encoding: encoding ?? undefined };
    documents.push({
      ...{ ...resolved, id, language, fileName, ...tracksOf(stores, tracks, media) },
      source: format === NO_TRANSCRIPT ? undefined : source,
    });
    await pause();
  }
  return { documents, used };
}

export async function freeze(
  stores: Stores,
  { id: projectId }: Pick<ProjectRow, 'id'>,
  documentIds: readonly string[],
  media: MediaChoice = ALL_MEDIA,
): Promise<Frozen> {
  const { db } = stores;
  const rows = await db.document.findMany({
    where: { projectId, id: { in: [...documentIds] } },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
    include: WITH_TRACKS,
  });
  if (rows.length < documentIds.length)
    throw new InputError('One of the documents has been deleted. Start again.');
  await checkLeftOut(db, documentIds, media);
  const chosen: Chosen[] = [];
  for (const row of rows) {
    const decided = await decidedDocument(stores, row);
    chosen.push({ row, decided: { ...decided, recordings: await alignedRecordings(stores, row) } });
  }
  const untimedIds = rows.flatMap(({ id, tracks }) =>
    needsTimes(media) && tracks.some(isTrackUnderWay) ? id : [],
  );

  // The index is read after the documents, so that it has every name that they hide.
  for (;;) {
    const current = await currentProject(stores, projectId);
    const { documents, used } = await resolveAll(stores, current, chosen, media);
    if (!(await freezeLabels(stores, current, used.values()))) continue;
    const { project, scheme, settings } = current;
    return {
      ...{ projectId, scheme, settings, edits: project.edits, untimedIds },
      team: project.names.team,
      names: namesToCheck(project, documents),
      documents: namedDocuments(documents),
    };
  }
}

/**
 * Runs the recognisers, since a document may never have been opened. Notes what they find on each
 * document, and gives what nobody has decided of it.
 */
export async function undecidedIn(
  stores: Stores,
  frozen: Frozen,
  { signal, onProgress }: Control,
): Promise<Proposal[][]> {
  const { projectId, documents, scheme, settings, team, edits } = frozen;
  const policy = {
    team,
    edits,
    eagerness: settings.eagerness,
    pseudonymiser: await pseudonymiserFor(projectId, scheme, settings),
  };
  const open: Proposal[][] = [];
  for (const document of documents) {
    const { id, content, fileName } = document;
    onProgress(open.length / documents.length, `Looking for undecided names in ${fileName}`);
    document.proposals = await proposalsIn(stores, id, content, settings, signal);
    open.push(openProposals(document, document.proposals, policy));
  }
  return open;
}
