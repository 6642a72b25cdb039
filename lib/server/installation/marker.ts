// `sotto.json` lies with the stored files. It says which version wrote them, and for which database.
import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { z } from 'zod';
import { InputError } from '@/lib/model/errors';
import type { Database } from '../db/database';
import type { Lease } from '../db/lease';
import { knownMigrations } from '../db/migrate';
import { randomToken } from '../runtime/secrets';
import type { Storage } from '../storage/storage';

const VERSION = 1;
const PAIRING = 'pairing';
const markerSchema = z.object({
  version: z.literal(VERSION),
  id: z.string(),
  migration: z.string(),
});

export type Marker = z.infer<typeof markerSchema>;

function markerFile({ root }: Storage): string {
  return path.join(root, 'sotto.json');
}

export function storageLabel({ root, files }: Storage): string {
  return files.isLocal ? root : 'The bucket';
}

export async function holdsInstallation(storage: Storage): Promise<boolean> {
  const { root, files } = storage;
  for (const folder of ['documents', 'releases'])
    if ((await files.namesIn(path.join(root, folder))).length > 0) return true;
  return !!(await readMarker(storage));
}

/** Throws if a newer Sotto wrote the marker. A new data folder has none. */
export async function readMarker(storage: Storage): Promise<Marker | undefined> {
  const bytes = await storage.files.read(markerFile(storage));
  if (!bytes) return undefined;
  let stored: unknown;
  try {
    stored = JSON.parse(bytes.toString());
  } catch {
    throw new InputError(
      `${markerFile(storage)} is damaged. Remove it, and Sotto writes it again.`,
    );
  }
  const marker = markerSchema.safeParse(stored).data;
  if (marker && (await knownMigrations()).includes(marker.migration)) return marker;
  throw new InputError(
    `${storageLabel(storage)} was written by a newer Sotto, and has been left as it is. Upgrade Sotto to open it.`,
  );
}

async function writeMarker(storage: Storage, id: string): Promise<void> {
  const marker: Marker = { version: VERSION, id, migration: (await knownMigrations()).at(-1)! };
  const text = `${JSON.stringify(marker)}\n`;
  if ((await storage.files.read(markerFile(storage)))?.toString() !== text)
    await storage.files.write(markerFile(storage), text);
}

export function notTheirDatabase(storage: Storage): InputError {
  return new InputError(
    `${storageLabel(storage)} belongs to another database. Set DATABASE_URL as it was, or choose an empty folder with --data.`,
  );
}

/** Whether the files of the database's documents, if it has any, are in this storage. */
async function hasFilesOf(db: Database, storage: Storage): Promise<boolean> {
  const document = await db.document.findFirst();
  return !document || (await storage.files.namesIn(storage.documentFolder(document.id))).length > 0;
}

/**
 * Makes sure that the database and the files are halves of one installation, and gives its id and
 * the secret that signs its cookies.
 */
export async function pairStores(
  db: Database,
  { storage, lease, isJoining }: AttachedStores,
): Promise<{ id: string; secret: string }> {
  await lease.waitFor(PAIRING);
  try {
    const [row, marker] = [await db.installation.findFirst(), await readMarker(storage)];
    if (marker && marker.id !== row?.id) throw notTheirDatabase(storage);
    if (!marker && ((row && isJoining) || !(await hasFilesOf(db, storage)))) {
      throw new InputError(
        `${storageLabel(storage)} does not hold this database’s files. Give every process the same shared folder with --data, or the same SOTTO_S3_URL.`,
      );
    }
    const { id } = row ?? (await db.installation.create({ data: { id: randomUUID() } }));
    await writeMarker(storage, id);
    const file = path.join(storage.root, 'cookie-secret');
    if (!(await storage.files.read(file))) await storage.files.write(file, randomToken());
    return { id, secret: await storage.readText(file) };
  } finally {
    await lease.release(PAIRING);
  }
}

/** The database's address and the files. Nothing has been migrated. */
export interface AttachedStores {
  databaseUrl: string;
  storage: Storage;
  lease: Lease;
  /** Whether other processes were using the database already. */
  isJoining: boolean;
}
