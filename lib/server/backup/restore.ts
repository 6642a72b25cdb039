// Fills an empty database and data folder or bucket from a backup, wholly or not at all.
import path from 'node:path';
import type { Writable } from 'node:stream';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { InputError } from '@/lib/model/errors';
import { type Database, openDatabase } from '../db/database';
import { applyMissing } from '../db/migrate';
import {
  type AttachedStores,
  holdsInstallation,
  pairStores,
  storageLabel,
} from '../installation/marker';
import { attach } from '../installation/open';
import { enqueue } from '../queue/enqueue';
import { createQueue } from '../queue/runner';
import { type Defer, withCleanUp } from '../runtime/clean-up';
import type { StoreSettings } from '../runtime/settings';
import type { FileStore } from '../storage/file-store';
import { folderStore } from '../storage/folder-store';
import { type BackupEntry, copyMeasured, type Manifest, newFile, readManifest } from './manifest';
import { begin, hasSottoTables, inSql, resumeCounters } from './tables';

/** PostgreSQL's codes for a bad value, a broken constraint, and an unknown column or table. */
const MISFIT = /^(22|23|42703|42P01)/;

function damaged(file: string, how: string): InputError {
  return new InputError(`The backup is damaged, and nothing was restored: ${file} ${how}.`);
}

async function requireAllPresent(folder: string, entries: readonly BackupEntry[]): Promise<void> {
  for (const { name, size } of entries) {
    const file = path.join(folder, name);
    const found = await folderStore.sizeOf(file);
    if (found !== size)
      throw damaged(file, found === undefined ? 'is missing' : 'has another length');
  }
}

async function copyChecked(
  folder: string,
  entry: BackupEntry,
  open: () => Writable | Promise<Writable>,
  signal?: AbortSignal,
): Promise<void> {
  const file = path.join(folder, entry.name);
  const from = await folderStore.open(file);
  const { sha256 } = await copyMeasured(from, await open(), signal);
  if (sha256 !== entry.sha256) throw damaged(file, 'has changed');
}

/** Makes the tables as they were at the backup, fills them, and applies the later migrations. */
async function fill(
  { databaseUrl, storage }: AttachedStores,
  folder: string,
  manifest: Manifest,
  defer: Defer,
  signal?: AbortSignal,
): Promise<void> {
  const client = await begin(databaseUrl, '', defer);
  if ((await hasSottoTables(client)) || (await holdsInstallation(storage)))
    throw new InputError(
      `${storageLabel(storage)} or its database holds an installation already. Restore into a new folder, and an empty database if you use your own.`,
    );
  await applyMissing(client, manifest.migration);
  for (const table of manifest.tables) {
    const rows = (): Writable => client.query(copyFrom(`COPY ${inSql(table)} FROM STDIN`));
    await copyChecked(path.join(folder, 'tables'), table, rows, signal).catch((error: unknown) => {
      if (!(error instanceof pg.DatabaseError && MISFIT.test(error.code ?? ''))) throw error;
      throw damaged(path.join(folder, 'tables', table.name), 'does not fit its table');
    });
    await resumeCounters(client, table);
  }
  await applyMissing(client);

  const storeOf = (name: string): FileStore =>
    name.startsWith('models/') ? folderStore : storage.files;
  try {
    await storage.withWorkFolder(async (work) => {
      for (const entry of manifest.files) {
        const draft = path.join(work, 'file');
        await copyChecked(path.join(folder, 'files'), entry, () => newFile(draft), signal);
        await storeOf(entry.name).moveIn(draft, path.join(storage.root, entry.name));
      }
    });
  } catch (error) {
    for (const name of ['documents', 'exports', 'releases', 'cookie-secret'])
      await storage.files.remove(path.join(storage.root, name));
    throw error;
  }
  await client.query('COMMIT');
}

async function resumeJobs(db: Database): Promise<void> {
  const where = { status: { in: ['queued' as const, 'running' as const] } };
  for (const { id } of await db.track.findMany({ where })) await enqueue(db, 'prepare-track', id);
  for (const { trackId } of await db.trackAlignment.findMany({ where }))
    await enqueue(db, 'align-track', trackId);
  for (const { id } of await db.export.findMany({ where })) await enqueue(db, 'export', id);
  for (const { id } of await db.release.findMany({ where }))
    await enqueue(db, 'render-release', id);
}

export async function restore(
  settings: StoreSettings,
  folder: string,
  signal?: AbortSignal,
): Promise<Manifest> {
  const manifest = await readManifest(folder);
  await requireAllPresent(path.join(folder, 'tables'), manifest.tables);
  await requireAllPresent(path.join(folder, 'files'), manifest.files);
  return withCleanUp(async (defer) => {
    const attached = await attach(settings, defer);
    await fill(attached, folder, manifest, defer, signal);
    const { db, pool } = await openDatabase(attached.databaseUrl);
    defer(() => pool.end());
    await pairStores(db, attached);
    await createQueue(pool);
    await resumeJobs(db);
    return manifest;
  });
}
