// Noticing that a file was added twice. It is not refused: two transcripts may share a recording.
import { createHash } from 'node:crypto';
import type { TrackView } from '@/lib/model/api';
import { groupBy } from '@/lib/model/group-by';
import type { Database, Track } from '../db/database';
import type { FileStore } from '../storage/file-store';
import type { Stores } from '../storage/stores';

const SAMPLES = 8;
const SAMPLE_BYTES = 2 ** 18;

/** By the id of a track that is a duplicate, the earliest track with the same file. */
export type FirstCopies = Map<string, NonNullable<TrackView['duplicateOf']>>;

/**
 * A hash of the file's size and of samples from all through it. Hashing all of it would keep the
 * upload waiting.
 */
export async function fingerprintOf(store: FileStore, file: string): Promise<string | null> {
  const size = await store.sizeOf(file);
  if (!size) return null;
  const hash = createHash('sha256').update(`${size} `);
  for (let sample = 0; sample < SAMPLES; sample++) {
    const start = Math.floor((size * sample) / SAMPLES);
    const end = Math.min(size, start + SAMPLE_BYTES) - 1;
    for await (const chunk of await store.open(file, { start, end })) hash.update(chunk as Buffer);
  }
  return hash.digest('hex');
}

/** Gives fingerprints to those of a document's recordings that are from before Sotto took any. */
export async function addFingerprints({ db, storage }: Stores, documentId: string): Promise<void> {
  for (const track of await db.track.findMany({ where: { documentId, fingerprint: null } })) {
    const fingerprint = await fingerprintOf(storage.files, storage.trackFile(track, 'original'));
    await db.track.updateMany({ where: { id: track.id }, data: { fingerprint } });
  }
}

export async function firstCopiesOf(
  db: Database,
  projectId: string,
  tracks: readonly Track[],
): Promise<FirstCopies> {
  const fingerprints = tracks.flatMap(({ fingerprint }) => fingerprint ?? []);
  const firstCopies: FirstCopies = new Map();
  if (fingerprints.length === 0) return firstCopies;
  const alike = await db.$queryRaw<
    (Pick<Track, 'id' | 'documentId' | 'fileName' | 'fingerprint'> & { documentName: string })[]
  >`
    SELECT t.id, "documentId", t."fileName", fingerprint, d."fileName" AS "documentName"
    FROM "Track" t JOIN "Document" d ON d.id = "documentId"
    WHERE "projectId" = ${projectId} AND fingerprint = ANY(${fingerprints}::text[]) AND "replacesId" IS NULL
    ORDER BY COALESCE("addedAt", d."createdAt"), position`;
  for (const copies of groupBy(alike, ({ fingerprint }) => fingerprint).values()) {
    for (const copy of copies.slice(1)) {
      // A copy in the same document is named first, as the recording would then be released twice.
      const twin = copies.find(({ documentId }) => documentId === copy.documentId)!;
      const { documentId, documentName, fileName } = twin === copy ? copies[0]! : twin;
      firstCopies.set(copy.id, { documentId, documentName, fileName });
    }
  }
  return firstCopies;
}
