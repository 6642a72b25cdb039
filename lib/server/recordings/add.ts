// Adding recordings to a document.
import { randomUUID } from 'node:crypto';
import { aboutFile, InputError } from '@/lib/model/errors';
import type { MediaInfo } from '@/lib/model/media';
import type { Content, MediaLink } from '@/lib/model/segment';
import { splitExtension } from '@/lib/pseudonyms/file-names';
import { probeMedia } from '@/lib/system/probe';
import { fold } from '@/lib/text/words';
import { markStale } from '../changes';
import { lockProject, type Track, type Transaction } from '../db/database';
import { HttpError } from '../http/errors';
import { enqueue } from '../queue/enqueue';
import { folderStore } from '../storage/folder-store';
import type { Storage } from '../storage/storage';
import type { Stores } from '../storage/stores';
import type { UploadedFile } from '../uploads';
import { hasSpokenText, requestAlignment } from './aligning';
import { addFingerprints, fingerprintOf } from './duplicates';
import { lockRecordings } from './offsets';

type Recording = UploadedFile & { id: string; info: MediaInfo; fingerprint: string | null };

export async function probeAll(files: readonly UploadedFile[]): Promise<Recording[]> {
  const recordings: Recording[] = [];
  for (const file of files) {
    const info = await aboutFile(file.fileName, () => probeMedia(file.path));
    const fingerprint = await fingerprintOf(folderStore, file.path);
    recordings.push({ ...file, id: randomUUID(), info, fingerprint });
  }
  return recordings;
}

/** The transcript's link to this recording, also if it was converted since. */
function linkTo(fileName: string, links: readonly MediaLink[]): MediaLink | undefined {
  const stem = (name: string): string => fold(splitExtension(name).stem);
  return (
    links.find((each) => fold(each.fileName) === fold(fileName)) ??
    links.find((each) => stem(each.fileName) === stem(fileName))
  );
}

/**
 * Refuses a silent recording whose name matches none that the transcript links to, if those have
 * different offsets. It may be one of them renamed, and without sound its offset cannot be found.
 */
export function checkNames(recordings: readonly Recording[], links: readonly MediaLink[]): void {
  if (new Set(links.map(({ offset }) => offset)).size <= 1) return;
  const taken = recordings.map(({ fileName }) => linkTo(fileName, links));
  const missing = links.filter((link) => !taken.includes(link)).map((link) => link.fileName);
  const unknown = recordings.find(({ info }, at) => !taken[at] && !info.hasSound);
  if (!unknown || missing.length === 0) return;
  throw new InputError(
    `${unknown.fileName}: The transcript gives its recordings different time offsets, and none has this name. Rename the file to the one that it is: ${missing.join(', ')}. If it is a further recording, add it afterwards.`,
  );
}

/**
 * A new track's offset, from the transcript's links. If all of those are 0 it counts as not set:
 * ELAN writes 0 unless someone synchronises the recordings.
 */
function firstOffsetOf(
  fileName: string,
  links: readonly MediaLink[],
): Pick<Track, 'offset' | 'isOffsetSet'> {
  const link = linkTo(fileName, links);
  const isOffsetSet = !!link && links.some(({ offset }) => offset !== 0);
  return { offset: (link ?? links[0])?.offset ?? 0, isOffsetSet };
}

export async function storeOriginals(
  storage: Storage,
  documentId: string,
  recordings: readonly Recording[],
): Promise<void> {
  for (const { id, path: file } of recordings)
    await storage.files.moveIn(file, storage.trackFile({ id, documentId }, 'original'));
}

async function nextPosition(tx: Transaction, documentId: string): Promise<number> {
  const [row] = await tx.$queryRaw<{ last: number | null }[]>`
    SELECT GREATEST(
      (SELECT max(position) FROM "Track" WHERE "documentId" = ${documentId}),
      (SELECT max(position) FROM "RemovedTrack" WHERE "documentId" = ${documentId})) AS last`;
  return (row!.last ?? -1) + 1;
}

/** Makes the tracks' rows, and queues the jobs that prepare and align them. */
export async function insertTracks(
  tx: Transaction,
  documentId: string,
  recordings: readonly Recording[],
  content: Content,
  replaced?: Track,
): Promise<void> {
  let position = await nextPosition(tx, documentId);
  const addedAt = new Date();
  for (const { id, fileName, info, fingerprint } of recordings) {
    const { duration, hasSound, width, height, frameRate } = info;
    await tx.track.create({
      data: {
        ...{ id, documentId, fileName, duration, hasSound, width, height, frameRate },
        ...{ fingerprint, addedAt, position: position++ },
        hasPicture: info.kind === 'video',
        mimeType: info.playable ? info.mimeType : null,
        ...(replaced
          ? { replacesId: replaced.id, offset: replaced.offset, isOffsetSet: false }
          : firstOffsetOf(fileName, content.media)),
      },
    });
    await enqueue(tx, 'prepare-track', id);
    if (hasSound && hasSpokenText(content)) await requestAlignment(tx, id);
  }
  await markStale(tx, documentId);
}

/** The track as it is now, if nothing else is about to replace it. */
async function replaceable(tx: Transaction, { id, documentId }: Track): Promise<Track> {
  const track = await tx.track.findUniqueOrThrow({ where: { id } });
  const rival = await tx.track.findFirst({ where: { documentId, replacesId: id } });
  const waiting = rival ?? (track.replacesId ? track : null);
  if (!waiting) return track;
  const message = `${waiting.fileName} is still to replace a recording. Wait for that, or remove it.`;
  throw new HttpError(409, 'being-replaced', message);
}

/** Adds recordings to a document, all or none, or one in place of `replaced`. */
export async function addTracks(
  stores: Stores,
  projectId: string,
  documentId: string,
  files: readonly UploadedFile[],
  replaced?: Track,
): Promise<void> {
  const { db, storage } = stores;
  if (files.length === 0) throw new InputError('Choose a recording.');
  if (replaced && files.length > 1)
    throw new InputError(`Choose one recording to take the place of ${replaced.fileName}.`);
  const recordings = await probeAll(files);
  const content = await storage.readContent(documentId);
  await addFingerprints(stores, documentId);
  try {
    await storeOriginals(storage, documentId, recordings);
    await db.$transaction(async (tx) => {
      await lockProject(tx, projectId);
      await lockRecordings(tx, documentId);
      await insertTracks(
        tx,
        documentId,
        recordings,
        content,
        replaced && (await replaceable(tx, replaced)),
      );
    });
  } catch (error) {
    for (const { id } of recordings) {
      if ((await db.track.count({ where: { id } })) === 0)
        await storage.files.remove(storage.trackFile({ id, documentId }, 'original'));
    }
    throw error;
  }
}
