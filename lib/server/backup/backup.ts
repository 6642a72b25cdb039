// Copies an installation while it runs. The tables are read in one snapshot. A row's files are
// stored before the row and never change, and a lock keeps them from being deleted meanwhile.
import fs from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { InputError } from '@/lib/model/errors';
import { withDraft } from '@/lib/system/draft';
import { readMarker, storageLabel } from '../installation/marker';
import { attach, requireInstallation } from '../installation/open';
import { withCleanUp } from '../runtime/clean-up';
import { noDatabase } from '../runtime/outage';
import type { StoreSettings } from '../runtime/settings';
import { folderStore } from '../storage/folder-store';
import { FILES_LOCK } from '../storage/removal';
import type { Storage } from '../storage/storage';
import {
  type BackupEntry,
  copyMeasured,
  type Manifest,
  MANIFEST,
  newFile,
  VERSION,
} from './manifest';
import { begin, hasSottoTables, inSql, tablesIn } from './tables';

const RETRY_MS = 200;
/** Unfinished files, and caches that only make a render quicker. */
const LEFT_OUT = /(^|\/)\.|\.chunks\/|\.done$/;

/** For each row with files: how their names start, and the ending of the one that must exist. */
const WANTED = `
  SELECT 'documents/' || id || '/' AS start, 'content.json' AS needed FROM "Document"
  UNION ALL SELECT 'documents/' || "documentId" || '/' || id, '.original' FROM "Track"
  UNION ALL SELECT 'documents/' || "documentId" || '/' || id || '.' || stamp, '.words.json'
    FROM "Track" JOIN "TrackAlignment" ON "trackId" = id WHERE stamp IS NOT NULL
  UNION ALL SELECT 'exports/' || id, '.zip' FROM "Export" WHERE status = 'done'
  UNION ALL SELECT 'releases/' || id || '/', 'package.json' FROM "Release" WHERE status = 'done'
  UNION ALL SELECT 'releases/' || id || '/restricted/', NULL FROM "Release" WHERE status <> 'done'`;

export interface Backup {
  manifest: Manifest;
  /** Files that the database names, and that are not there. */
  missing: string[];
}

async function copyFiles(
  client: pg.Client,
  storage: Storage,
  folder: string,
  signal: AbortSignal,
): Promise<{ files: BackupEntry[]; missing: string[] }> {
  const { rows } = await client.query<{ start: string; needed: string | null }>(WANTED);
  const files = new Map<string, BackupEntry>();
  for (const start of ['cookie-secret', 'models/', ...rows.map((row) => row.start)]) {
    const store = start === 'models/' ? folderStore : storage.files;
    for (const { file } of await store.startingWith(path.join(storage.root, start))) {
      const name = path.relative(storage.root, file).replaceAll(path.sep, '/');
      if (LEFT_OUT.test(name) || files.has(name)) continue;
      const copy = await newFile(path.join(folder, 'files', name));
      files.set(name, { name, ...(await copyMeasured(await store.open(file), copy, signal)) });
    }
  }
  const missing = rows.flatMap(({ start, needed }) =>
    needed && !files.has(start + needed) ? start + needed : [],
  );
  return { files: [...files.values()], missing };
}

async function requireOwnFiles(client: pg.Client, storage: Storage): Promise<void> {
  if (!(await hasSottoTables(client)))
    throw new InputError('The database holds no installation of Sotto.');
  const marker = await readMarker(storage);
  const { rowCount } = marker
    ? await client.query('SELECT FROM "Installation" WHERE id = $1', [marker.id])
    : { rowCount: await storage.files.sizeOf(path.join(storage.root, 'cookie-secret')) };
  if (!rowCount)
    throw new InputError(
      `${storageLabel(storage)} does not hold this database’s files. Name their folder with --data, or set SOTTO_S3_URL.`,
    );
}

/** Makes a backup. It applies no migration, so it can be run just before an upgrade. */
export async function backUp(
  settings: StoreSettings,
  output: string,
  stopping?: AbortSignal,
): Promise<Backup> {
  requireInstallation(settings);
  if (
    (
      await fs
        .readdir(output)
        .catch(({ code }: NodeJS.ErrnoException) => (code === 'ENOENT' ? [] : [code]))
    ).length > 0
  )
    throw new InputError(`${output} exists. Name a new or empty folder for the backup.`);
  return withCleanUp(async (defer) => {
    const { databaseUrl, storage, lease } = await attach(settings, defer);
    const { lost } = lease;
    while (!(await lease.hold(FILES_LOCK))) await sleep(RETRY_MS, undefined, { signal: stopping });
    const signal = AbortSignal.any(stopping ? [lost, stopping] : [lost]);
    const client = await begin(databaseUrl, 'ISOLATION LEVEL REPEATABLE READ READ ONLY', defer);
    await requireOwnFiles(client, storage);
    const { rows } = await client.query<{ migration: string }>(
      'SELECT max(migration_name) AS migration FROM _prisma_migrations',
    );
    const createdAt = new Date().toISOString();

    return withDraft(output, async (folder) => {
      const tables: Manifest['tables'] = [];
      for (const table of await tablesIn(client)) {
        const copy = await newFile(path.join(folder, 'tables', table.name));
        const dump = client.query(copyTo(`COPY ${inSql(table)} TO STDOUT`));
        tables.push({ ...table, ...(await copyMeasured(dump, copy, signal)) });
      }
      const { files, missing } = await copyFiles(client, storage, folder, signal);
      const manifest: Manifest = { version: VERSION, createdAt, ...rows[0]!, tables, files };
      await folderStore.write(
        path.join(folder, MANIFEST),
        `${JSON.stringify(manifest, null, 2)}\n`,
      );
      return { manifest, missing };
    }).catch((error: unknown) => Promise.reject(lost.aborted ? noDatabase() : error));
  });
}
