import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { readSource } from '@/lib/formats';
import { MAX_SOURCE_BYTES } from '@/lib/formats/limits';
import { NO_TRANSCRIPT } from '@/lib/model/api';
import { aboutFile, InputError } from '@/lib/model/errors';
import { MEDIA_EXTENSIONS, type MediaInfo } from '@/lib/model/media';
import type { Content, MediaLink } from '@/lib/model/segment';
import { SOURCE_KEY, splitExtension, withFileNames } from '@/lib/pseudonyms/file-names';
import { probeMedia } from '@/lib/system/probe';
import { fold, wordsOf } from '@/lib/text/words';
import {
  type Database,
  type Document,
  lockProject,
  type Track,
  type TrackAlignment,
  type Transaction,
} from './db';
import { HttpError } from './http/errors';
import type { UploadedFile } from './http/upload';
import { enqueue } from './jobs/queue';
import type { Stores } from './services';
import type { Storage } from './storage';

export type TrackWithAlignment = Track & { alignment: TrackAlignment | null };
export type DocumentWithTracks = Document & { tracks: TrackWithAlignment[] };
export const WITH_TRACKS = {
  tracks: { orderBy: { position: 'asc' }, include: { alignment: true } },
} as const;

type Recording = UploadedFile & { id: string; info: MediaInfo };

export function documentById(db: Database, id: string): Promise<DocumentWithTracks> {
  return db.document.findUniqueOrThrow({ where: { id }, include: WITH_TRACKS });
}

function isRecording({ fileName }: UploadedFile): boolean {
  return MEDIA_EXTENSIONS.includes(path.extname(fileName).toLowerCase());
}

async function probeAll(files: readonly UploadedFile[]): Promise<Recording[]> {
  const recordings: Recording[] = [];
  for (const file of files) {
    const info = await aboutFile(file.fileName, () => probeMedia(file.path));
    recordings.push({ ...file, id: randomUUID(), info });
  }
  return recordings;
}

async function readTranscript(
  { fileName, path: file }: UploadedFile,
  encoding?: string,
): Promise<Content> {
  if ((await fs.stat(file)).size > MAX_SOURCE_BYTES) {
    throw new InputError(
      `${fileName}: It is too large for a transcript (over ${MAX_SOURCE_BYTES / 2 ** 20} MB).`,
    );
  }
  return readSource(fileName, await fs.readFile(file), { encoding });
}

/** The offset that the transcript gives this recording, also if it was renamed or converted since. */
function offsetOf(fileName: string, links: readonly MediaLink[]): number {
  const stem = (name: string): string => fold(splitExtension(name).stem);
  const link =
    links.find((each) => fold(each.fileName) === fold(fileName)) ??
    links.find((each) => stem(each.fileName) === stem(fileName));
  if (link) return link.offset;
  const offsets = new Set(links.map(({ offset }) => offset));
  if (offsets.size <= 1) return links[0]?.offset ?? 0;
  const names = links.map((each) => each.fileName).join(', ');
  throw new InputError(
    `${fileName}: The transcript gives its recordings different time offsets, and none has this name. Rename the file to the one that it is: ${names}.`,
  );
}

async function storeOriginals(
  storage: Storage,
  documentId: string,
  recordings: readonly Recording[],
): Promise<void> {
  for (const { id, path: file } of recordings)
    await storage.files.moveIn(file, storage.trackFile({ id, documentId }, 'original'));
}

async function insertTracks(
  tx: Transaction,
  documentId: string,
  recordings: readonly Recording[],
  links: readonly MediaLink[],
): Promise<void> {
  let position = await tx.track.count({ where: { documentId } });
  for (const { id, fileName, info } of recordings) {
    const { duration, hasSound, width, height, frameRate } = info;
    await tx.track.create({
      data: {
        ...{ id, documentId, fileName, duration, hasSound, width, height, frameRate },
        position: position++,
        hasPicture: info.kind === 'video',
        mimeType: info.playable ? info.mimeType : null,
        offset: offsetOf(fileName, links),
      },
    });
    await enqueue(tx, 'prepare-track', id);
  }
}

/**
 * Makes a document of a transcript and its recordings, or of recordings alone. It moves the files
 * from a work folder. If one cannot be read, nothing is imported.
 */
export async function importDocument(
  { db, storage }: Stores,
  projectId: string,
  files: readonly UploadedFile[],
  encoding?: string,
): Promise<string> {
  const [transcript, second] = files.filter((file) => !isRecording(file));
  if (files.length === 0) throw new InputError('Choose a transcript, a recording or both.');
  if (transcript && second) {
    throw new InputError(
      `A document has one transcript, but neither ${transcript.fileName} nor ${second.fileName} is a known kind of recording. Add them one at a time.`,
    );
  }
  const content: Content = transcript
    ? await readTranscript(transcript, encoding)
    : { format: NO_TRANSCRIPT, segments: [], media: [], notices: [] };
  const recordings = await probeAll(files.filter(isRecording));
  const wordCount = content.segments.reduce(
    (sum, { hidden, text }) => sum + (hidden ? 0 : wordsOf(text).length),
    0,
  );
  const id = randomUUID();
  const { fileName } = transcript ?? files[0]!;
  try {
    await storage.writeContent(id, content);
    if (transcript) await storage.files.moveIn(transcript.path, storage.sourceFile(id));
    await storeOriginals(storage, id, recordings);
    await db.$transaction(async (tx) => {
      await tx.document.create({
        data: { id, projectId, fileName, format: content.format, encoding, wordCount },
      });
      await insertTracks(tx, id, recordings, content.media);
    });
    return id;
  } catch (error) {
    // A commit whose answer was lost has happened all the same.
    if ((await db.document.count({ where: { id } })) === 0)
      await storage.files.remove(storage.documentFolder(id));
    throw error;
  }
}

/** Adds recordings to a document, all or none. */
export async function addTracks(
  { db, storage }: Stores,
  projectId: string,
  documentId: string,
  files: readonly UploadedFile[],
): Promise<void> {
  if (files.length === 0) throw new InputError('Choose a recording.');
  const recordings = await probeAll(files);
  const { media } = await storage.readContent(documentId);
  try {
    await storeOriginals(storage, documentId, recordings);
    await db.$transaction(async (tx) => {
      await lockProject(tx, projectId);
      await insertTracks(tx, documentId, recordings, media);
    });
  } catch (error) {
    for (const { id } of recordings) {
      if ((await db.track.count({ where: { id } })) === 0)
        await storage.files.remove(storage.trackFile({ id, documentId }, 'original'));
    }
    throw error;
  }
}

/** The text that people decide on: the transcript's segments, and the names of the files. */
export async function contentOf(storage: Storage, document: DocumentWithTracks): Promise<Content> {
  return withFileNames(await storage.readContent(document.id), [
    { key: SOURCE_KEY, fileName: document.fileName },
    ...document.tracks.map(({ id, fileName }) => ({ key: id, fileName })),
  ]);
}

/** The ids that were asked for, or without any all of the project's. Refuses one that is not its own. */
export async function documentsAmong(
  db: Transaction,
  projectId: string,
  asked?: readonly string[],
): Promise<string[]> {
  const documents = await db.document.findMany({
    where: { projectId, id: asked && { in: [...asked] } },
    orderBy: { createdAt: 'asc' },
    select: { id: true },
  });
  if (documents.length === 0 || documents.length < new Set(asked).size)
    throw new HttpError(400, 'invalid', 'Choose one or more of this project’s documents.');
  return documents.map(({ id }) => id);
}
