// Fixes what an export or a release will hold. What is decided afterwards is not in it.
import type { DetectSettings } from '@/lib/detect/recogniser';
import type { TeamNames } from '@/lib/detect/team';
import { isTrackUnderWay, NO_TRANSCRIPT } from '@/lib/model/api';
import type { EntityEdits, Name } from '@/lib/model/entity';
import { InputError } from '@/lib/model/errors';
import { ALL_MEDIA, chosenTracks, type MediaChoice, needsTimes } from '@/lib/model/media-choice';
import type { Proposal } from '@/lib/model/mention';
import { WITHHELD_TEXT } from '@/lib/model/plan';
import type { Scheme } from '@/lib/model/scheme';
import { indexOf } from '@/lib/model/segment-index';
import { openProposals } from '@/lib/plan/open-proposals';
import { standingDecisions } from '@/lib/plan/standing';
import { withListedReplacements } from '@/lib/pseudonyms/entities';
import { createPseudonymiser, type Pseudonymiser } from '@/lib/pseudonyms/pseudonymiser';
import { type NamedDocument, namedDocuments } from '@/lib/release/document';
import type { Control } from '@/lib/release/track-files';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { vocabularyOf } from '@/lib/text/vocabulary';
import type { Project, Track } from './db';
import { detectSettingsOf, teamNamesOf } from './detection';
import { proposalsIn } from './progress/proposals';
import {
  entityEditsIn,
  freezeLabels,
  type PlannedDocument,
  planProject,
  schemeOf,
} from './project-plan';
import { checkLeftOut } from './recordings/choice';
import type { Stores } from './services';

export interface Frozen {
  projectId: string;
  scheme: Scheme;
  settings: DetectSettings;
  edits: EntityEdits;
  team: TeamNames;
  /** Every form in which a name is hidden, in any of the project's documents. */
  names: Name[];
  documents: NamedDocument[];
  /** The documents with a recording whose offset or word times were still to come. */
  untimedIds?: string[];
}

function pseudonymiserFor({
  scheme,
  settings,
  projectId,
}: Pick<Frozen, 'scheme' | 'settings' | 'projectId'>): Promise<Pseudonymiser> {
  return createPseudonymiser(
    { scheme, language: settings.language, seed: projectId },
    loadAssetFromDisk,
  );
}

/** What only spells a name out on another tier, such as a morpheme, is no name by itself. */
function hiddenNames(documents: readonly PlannedDocument[]): Name[] {
  const names = documents.flatMap(({ content, plan }) =>
    plan.spans
      .filter(({ cause, replacement }) => cause !== 'link' && replacement !== WITHHELD_TEXT)
      .map((span) => ({ name: indexOf(content).textOf(span), category: span.category })),
  );
  return [...new Map(names.map((name) => [`${name.category}:${name.name}`, name])).values()];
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

export async function freeze(
  stores: Stores,
  project: Project,
  documentIds: readonly string[],
  media: MediaChoice = ALL_MEDIA,
): Promise<Frozen> {
  const { db, storage } = stores;
  const { id: projectId, language } = project;
  const scheme = schemeOf(project);
  const settings = await detectSettingsOf(db, projectId);
  const edits = withListedReplacements(await entityEditsIn(db, projectId), settings.names);
  const context = { language, edits, signs: settings.signs, scheme };
  const all = await planProject(stores, projectId, context, documentIds);
  const team = await teamNamesOf(stores, projectId);
  const chosen = all.filter(({ document }) => documentIds.includes(document.id));
  if (chosen.length < documentIds.length)
    throw new InputError('One of the documents has been deleted. Start again.');
  await checkLeftOut(db, documentIds, media);

  const pseudonymiser = await pseudonymiserFor({ scheme, settings, projectId });
  const knowledge = {
    edits,
    labels: await freezeLabels(
      db,
      projectId,
      chosen.flatMap(({ plan }) => plan.spans),
    ),
    occurs: vocabularyOf(() => [
      ...all.flatMap(({ content }) => content.segments.map(({ text }) => text)),
      ...settings.names.map(({ name }) => name),
    ]),
  };
  const documents = chosen.map(
    ({ document: { id, fileName, format, encoding, tracks }, ...decided }) => ({
      ...{ ...decided, id, language, fileName },
      source:
        format === NO_TRANSCRIPT
          ? undefined
          : { path: storage.sourceFile(id), encoding: encoding ?? undefined },
      edits: pseudonymiser.replace(decided.content, decided.plan.spans, knowledge),
      ...tracksOf(stores, tracks, media),
    }),
  );
  // The team's names include those inside a withheld passage, which have no span of their own.
  const names = [
    ...team.hidden.map(({ name, category }) => ({ name, category })),
    ...hiddenNames(all),
  ];
  const untimedIds = chosen.flatMap(({ document: { id, tracks } }) =>
    needsTimes(media) && tracks.some(isTrackUnderWay) ? id : [],
  );
  return {
    ...{ projectId, scheme, settings, edits, team, names, untimedIds },
    documents: namedDocuments(documents),
  };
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
  const { documents, settings, team, edits } = frozen;
  const policy = {
    team,
    edits,
    eagerness: settings.eagerness,
    pseudonymiser: await pseudonymiserFor(frozen),
  };
  const open: Proposal[][] = [];
  for (const document of documents) {
    const { id, content, layers, rulings, plan, fileName } = document;
    onProgress(open.length / documents.length, `Looking for undecided names in ${fileName}`);
    document.proposals = await proposalsIn(stores, id, content, settings, signal);
    const decided = { content, standing: standingDecisions(layers, rulings), spans: plan.spans };
    open.push(openProposals(decided, document.proposals, policy));
  }
  return open;
}
