import { createDetector } from '@/lib/detect';
import { NO_TRANSCRIPT } from '@/lib/model/api';
import { InputError } from '@/lib/model/errors';
import { openProposals } from '@/lib/plan/open-proposals';
import { standingDecisions } from '@/lib/plan/standing';
import { withListedReplacements } from '@/lib/pseudonyms/entities';
import { createPseudonymiser } from '@/lib/pseudonyms/pseudonymiser';
import type { ReleaseDocument } from '@/lib/release/document';
import { warningsFor } from '@/lib/release/warnings';
import { assetLoaderFor, loadAssetFromDisk } from '@/lib/system/assets';
import { vocabularyOf } from '@/lib/text/vocabulary';
import type { Project } from './db';
import { detectSettingsOf, teamNamesOf, withAnalyses } from './detection';
import type { JobControl } from './jobs/job';
import { entityEditsIn, freezeLabels, planProject, schemeOf } from './project-plan';
import type { Stores } from './services';

/**
 * Freezes the plan and the replacements: what is decided from here on is not in this export. It
 * looks for names as the workspace does, since a document may never have been opened.
 */
export async function freezeExport(
  stores: Stores,
  project: Project,
  documentIds: readonly string[],
  { signal, onProgress }: JobControl,
): Promise<{ documents: ReleaseDocument[]; warnings: string[] }> {
  const { db, storage } = stores;
  const { id: projectId, language } = project;
  onProgress(0, 'Reading the decisions');
  const settings = await detectSettingsOf(db, projectId);
  const edits = withListedReplacements(await entityEditsIn(db, projectId), settings.names);
  const all = await planProject(stores, projectId, {
    language,
    edits,
    signs: settings.signs,
    scheme: schemeOf(project),
  });
  const chosen = all.filter(({ document }) => documentIds.includes(document.id));
  if (chosen.length < documentIds.length) {
    throw new InputError('One of the documents has been deleted. Start a new export.');
  }

  const pseudonymiser = await createPseudonymiser(
    { scheme: schemeOf(project), language, seed: projectId },
    loadAssetFromDisk,
  );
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
    ({ document: { id, fileName, format, encoding, tracks }, ...decided }): ReleaseDocument => ({
      ...decided,
      language,
      fileName,
      source:
        format === NO_TRANSCRIPT
          ? undefined
          : { path: storage.sourceFile(id), encoding: encoding ?? undefined },
      edits: pseudonymiser.replace(decided.content, decided.plan.spans, knowledge),
      tracks: tracks.map((track) => ({ ...track, path: storage.trackFile(track, 'original') })),
    }),
  );

  const policy = {
    team: await teamNamesOf(stores, projectId),
    edits,
    eagerness: settings.eagerness,
    pseudonymiser,
  };
  const warnings: string[] = [];
  for (const document of documents) {
    const { content, layers, rulings, plan, fileName } = document;
    onProgress(0, `Looking for undecided names in ${fileName}`);
    const detector = await createDetector(
      await withAnalyses(settings, async () => content),
      assetLoaderFor(stores.storage.root),
    );
    const found = await detector.detect(content.segments, { signal });
    document.proposals = found;
    const decided = { content, standing: standingDecisions(layers, rulings), spans: plan.spans };
    warnings.push(
      ...detector.failures,
      ...warningsFor(document, openProposals(decided, found, policy)),
    );
  }
  return { documents, warnings: [...new Set(warnings)] };
}
