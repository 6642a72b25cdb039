// Renders a frozen candidate into its folder, checks the files, and makes the reviewers' copy.
import fs from 'node:fs/promises';
import path from 'node:path';
import { aboutFile } from '@/lib/model/errors';
import type { Finding } from '@/lib/model/release';
import { pseudonymisedFileName } from '@/lib/pseudonyms/file-names';
import { measured } from '@/lib/release/bag';
import {
  standingNames,
  type StoredFile,
  textFindings,
  withoutKept,
} from '@/lib/release/check/files';
import { createNameSearch, type NameSearch } from '@/lib/release/check/name-search';
import { trackFindings } from '@/lib/release/check/tracks';
import { type NamedDocument, namedDocuments } from '@/lib/release/document';
import { type Description, describingFiles } from '@/lib/release/metadata';
import { readBack } from '@/lib/release/read-back';
import { changedTimes, passagesOf, withChanges } from '@/lib/release/review-copy';
import { sentenceList } from '@/lib/release/sentences';
import { documentFiles, reportFiles, type TextFile, textFile } from '@/lib/release/text-files';
import {
  type RenderControl,
  partOf,
  planOf,
  renderTracks,
  sharesOf,
  type TrackFile,
} from '@/lib/release/track-files';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { writeWhole } from '@/lib/system/draft';
import type { Frozen } from '../freeze';
import type { Payload, ReleaseFolder } from './folder';

const DOCUMENTS = 'documents/';

export interface Rendered {
  payload: Payload;
  findings: Finding[];
  notices: string[];
}

/** The text files, of each document and then of the whole. Two calls give them in the same order. */
async function textFilesOf(
  documents: readonly NamedDocument[],
  description: Description,
  signal: AbortSignal,
): Promise<(TextFile & { at?: number })[]> {
  const files = [];
  for (const [at, document] of documents.entries()) {
    signal.throwIfAborted();
    const own = await documentFiles(document, description);
    files.push(...own.map((file) => ({ ...file, at, name: DOCUMENTS + file.name })));
  }
  const sentences = description.withSentences
    ? [textFile('sentences.csv', sentenceList(documents))]
    : [];
  return [
    ...files,
    ...reportFiles(documents),
    ...sentences,
    ...describingFiles(description, documents),
  ];
}

/** Every file of the package, with what its check needs to excuse the mentions that people kept. */
async function toCheck(
  documents: readonly NamedDocument[],
  texts: readonly (TextFile & { at?: number; file: string })[],
  tracks: readonly TrackFile[],
  {
    description,
    search,
    signal,
  }: { description: Description; search: NameSearch; signal: AbortSignal },
): Promise<StoredFile[]> {
  const standing: Awaited<ReturnType<typeof standingNames>>[] = [];
  for (const document of documents) standing.push(await standingNames(document, search));
  const blanked = documents.map((document, at) => withoutKept(document, standing[at]!));
  const trial = namedDocuments(blanked.map((each, at) => each ?? documents[at]!));
  const trials = blanked.some(Boolean) ? await textFilesOf(trial, description, signal) : undefined;
  const trialNames = trial.flatMap(({ name, tracks: own, edits }) =>
    own.map(
      ({ id: key, fileName }) => `${name}/${pseudonymisedFileName({ key, fileName }, edits)}`,
    ),
  );
  return [
    ...texts.map(({ at, ...text }, position): StoredFile => ({
      ...text,
      trials: trials && [text, trials[position]!],
      ...(at !== undefined && { document: documents[at], standing: standing[at] }),
    })),
    ...tracks.map(({ name, file, document }, position): StoredFile => ({
      ...{
        name: DOCUMENTS + name,
        file,
        document,
        standing: standing[documents.indexOf(document)],
      },
      trials: [textFile(name, ''), textFile(trialNames[position]!, '')],
    })),
  ];
}

/** `earlier` is the folder of the candidate in which reviewers last had this document. */
async function writeReviewCopy(
  folder: ReleaseFolder,
  document: NamedDocument,
  transcript: string | undefined,
  tracks: readonly TrackFile[],
  earlier?: ReleaseFolder,
): Promise<void> {
  const { id, name, language } = document;
  const { passages, origins } = passagesOf(
    document,
    transcript ? await readBack(document, await fs.readFile(transcript)) : [],
  );
  const before = await earlier?.read(`review/${id}.json`);
  const plansBefore = (await earlier?.read(`restricted/origins/${id}.json`))?.tracks;
  const plans = Object.fromEntries(
    document.tracks.map((track) => [track.id, planOf(document, track)]),
  );
  await folder.write(`restricted/origins/${id}.json`, { origins, tracks: plans });
  await folder.write(`review/${id}.json`, {
    ...{ name, language },
    passages: before ? withChanges(passages, before.passages) : passages,
    tracks: tracks.map(({ track: { id: trackId, hasPicture, offset, duration }, name: inZip }) => {
      const planBefore = plansBefore?.[trackId];
      const changed = planBefore
        ? changedTimes(plans[trackId]!, planBefore)
        : plansBefore
          ? [{ start: 0, end: duration }]
          : [];
      return { id: trackId, name: path.posix.basename(inZip), hasPicture, offset, changed };
    }),
  });
}

export async function renderCandidate(
  folder: ReleaseFolder,
  { documents, names }: Frozen,
  description: Description,
  earlierFor: (documentId: string) => ReleaseFolder | undefined,
  control: RenderControl,
): Promise<Rendered> {
  const { signal, onProgress } = control;
  onProgress(0, 'Writing the transcripts');
  await fs.mkdir(folder.files, { recursive: true });
  for (const name of await fs.readdir(folder.files))
    if (name.startsWith('.')) await fs.rm(path.join(folder.files, name), { recursive: true });
  const texts = (await textFilesOf(documents, description, signal)).map((text, at) => ({
    ...text,
    file: path.join(folder.files, `text-${at}`),
  }));
  for (const { file, bytes } of texts) await writeWhole(file, bytes);
  const tracks = await renderTracks(documents, folder.files, partOf(control, 0, 0.7));

  onProgress(0.7, 'Looking for hidden names in the files');
  const search = await createNameSearch(names, description.language, loadAssetFromDisk);
  const findings: Finding[] = [];
  const payload: Payload = [];
  for (const each of await toCheck(documents, texts, tracks, { description, search, signal })) {
    findings.push(...(await textFindings(each, search)));
    const trackId = tracks.find(({ file }) => file === each.file)?.track.id;
    payload.push({
      name: each.name,
      stored: path.basename(each.file),
      trackId,
      ...(await measured(each.file, signal)),
    });
  }
  const shares = sharesOf(tracks.map(({ track }) => track));
  for (const [at, each] of tracks.entries()) {
    const step = partOf(partOf(control, 0.75, 1), shares[at]!, shares[at + 1]!);
    const options = {
      signal,
      onProgress: (done: number) => step.onProgress(done, `Checking ${each.track.fileName}`),
    };
    findings.push(...(await aboutFile(each.track.fileName, () => trackFindings(each, options))));
  }

  for (const [at, document] of documents.entries()) {
    const own = tracks.filter((each) => each.document === document);
    await writeReviewCopy(
      folder,
      document,
      texts.find((text) => text.at === at)?.file,
      own,
      earlierFor(document.id),
    );
  }
  const notices = texts.flatMap(({ at, notices: own = [] }) =>
    own.map((notice) => `${documents[at!]!.fileName}: ${notice}`),
  );
  return { payload, findings, notices: [...notices, ...tracks.flatMap((track) => track.notices)] };
}
