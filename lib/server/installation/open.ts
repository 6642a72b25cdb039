// Opening an installation's database and files, as a server, a worker or a command does.
import fs from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { InputError } from '@/lib/model/errors';
import { openDatabase } from '../db/database';
import { hasEmbeddedDatabase, startEmbeddedDatabase } from '../db/embedded';
import { Lease, processLockName } from '../db/lease';
import type { Defer } from '../runtime/clean-up';
import type { StoreSettings } from '../runtime/settings';
import { Storage } from '../storage/storage';
import type { Stores } from '../storage/stores';
import { type AttachedStores, notTheirDatabase, pairStores, readMarker } from './marker';

/** Every process that uses the database shares this lock. */
const IN_USE = 'in use';
const SERVING = 'serving';
/** The pause before a second try, since a killed server's locks take a moment to go. */
const SECOND_TRY_MS = 500;

/** What a process needs to run jobs. */
export interface JobStores extends Stores {
  lease: Lease;
  pool: pg.Pool;
}

export interface Installation extends AttachedStores, JobStores {
  id: string;
  secret: string;
}

async function connect(
  { dataFolder, databaseUrl }: StoreSettings,
  defer: Defer,
): Promise<Pick<AttachedStores, 'lease' | 'databaseUrl'>> {
  if (databaseUrl) {
    const lease = await Lease.open(databaseUrl);
    defer(() => lease.close());
    return { lease, databaseUrl };
  }
  const embedded = await startEmbeddedDatabase(dataFolder);
  const lease = await Lease.open(embedded.url, embedded.revive).catch(async (error: unknown) => {
    await embedded.leave();
    throw error;
  });
  // A backup may run beside the server. Whichever ends last stops the database.
  defer(async () => {
    await lease.stopKeeping();
    await lease.release(IN_USE);
    const isLast = await lease.hold(IN_USE).catch(() => true);
    await (isLast ? embedded.stop() : embedded.leave());
    await lease.close();
  });
  return { lease, databaseUrl: embedded.url };
}

/** Throws if there is no installation, so that a mistyped path does not make a new one. */
export function requireInstallation({ dataFolder, databaseUrl }: StoreSettings): void {
  if (!databaseUrl && !hasEmbeddedDatabase(dataFolder))
    throw new InputError(
      `${dataFolder} holds no installation. Name its folder with --data, or set DATABASE_URL.`,
    );
}

export async function attach(settings: StoreSettings, defer: Defer): Promise<AttachedStores> {
  const { dataFolder } = settings;
  const storage = await Storage.open(dataFolder, settings.bucket);
  const hasDatabase = settings.databaseUrl ?? hasEmbeddedDatabase(dataFolder);
  if ((await readMarker(storage)) && !hasDatabase) throw notTheirDatabase(storage);
  await fs.mkdir(dataFolder, { recursive: true, mode: 0o700 });
  const { lease, databaseUrl } = await connect(settings, defer);
  const isJoining = await lease.isUsed(IN_USE);
  await lease.waitFor(IN_USE, 'shared');
  await lease.hold(processLockName(storage.processId));
  return { databaseUrl, storage, lease, isJoining };
}

/** Takes the lock for serving. Several servers can share it only with Redis between them. */
async function claim(
  { dataFolder, databaseUrl, redisUrl }: StoreSettings,
  lease: Lease,
): Promise<void> {
  const take = (): Promise<boolean> => lease.hold(SERVING, redisUrl ? 'shared' : 'alone');
  if ((await take()) || (await sleep(SECOND_TRY_MS).then(take))) return;
  throw new InputError(
    databaseUrl
      ? `Another Sotto is using this database and ${dataFolder}. Stop it, or set REDIS_URL for both, so that they act as one.`
      : `Another Sotto is using ${dataFolder}. Stop it, or choose a folder with --data.`,
  );
}

/** Opens the database and the files, and migrates them to this version. */
export async function openInstallation(
  settings: StoreSettings,
  defer: Defer,
  { toServe = false, jobs = 0 } = {},
): Promise<Installation> {
  const attached = await attach(settings, defer);
  const { databaseUrl, storage, lease } = attached;
  if (toServe) await claim(settings, lease);
  const { db, pool } = await openDatabase(databaseUrl, jobs);
  defer(() => pool.end());
  const paired = await pairStores(db, attached);
  await storage.makeFolders();
  return { ...attached, ...paired, db, pool };
}

/**
 * Opens what a server has open already, for that server's background process. It does not count as
 * a user of the database, which the server starts and stops.
 */
export async function joinInstallation(
  settings: StoreSettings & { databaseUrl: string },
  defer: Defer,
  jobs: number,
): Promise<JobStores> {
  const storage = await Storage.open(settings.dataFolder, settings.bucket);
  const { lease, databaseUrl } = await connect(settings, defer);
  await lease.hold(processLockName(storage.processId));
  const { db, pool } = await openDatabase(databaseUrl, jobs);
  defer(() => pool.end());
  return { db, storage, lease, pool };
}
