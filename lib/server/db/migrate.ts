import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import type pg from 'pg';
import { InputError } from '@/lib/model/errors';
import { packagePath } from '@/lib/system/package-root';
import { LOCKS } from './locks';

/** The table as `prisma migrate` keeps it, so that Prisma's own tools can read the history. */
const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;
const RECORD = `
  INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
  VALUES ($1, $2, $3, now(), 1)`;

const FOLDER = packagePath('prisma/migrations');

/** The names of this version's migrations, in their order. */
export async function knownMigrations(folder: string = FOLDER): Promise<string[]> {
  const entries = await fs.readdir(folder, { withFileTypes: true });
  return entries.flatMap((entry) => (entry.isDirectory() ? entry.name : [])).sort();
}

/** Applies those that are missing, up to `last`, in the caller's transaction. */
export async function applyMissing(
  client: pg.ClientBase,
  last?: string,
  folder: string = FOLDER,
): Promise<void> {
  await client.query('SELECT pg_advisory_xact_lock($1)', [LOCKS.migrations]);
  const known = await knownMigrations(folder);
  await client.query(CREATE_HISTORY);
  const history = await client.query<{ name: string }>(
    'SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL',
  );
  const applied = history.rows.map(({ name }) => name);
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown) {
    throw new InputError(
      `The database was written by a newer Sotto (migration ${unknown}). Upgrade Sotto to open it.`,
    );
  }
  for (const name of known.filter((each) => !applied.includes(each))) {
    if (last && name > last) return;
    const sql = await fs.readFile(path.join(folder, name, 'migration.sql'), 'utf8');
    await client.query(sql);
    await client.query(RECORD, [
      randomUUID(),
      createHash('sha256').update(sql).digest('hex'),
      name,
    ]);
  }
}

/**
 * Applies the missing migrations, all or none. `prisma migrate` would do, but it downloads its
 * engine, which a closed network does not allow.
 */
export async function migrate(pool: pg.Pool, folder: string = FOLDER): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    await applyMissing(client, undefined, folder);
    await client.query('COMMIT');
  } finally {
    // Closing the connection rolls back whatever was not committed.
    client.release(true);
  }
}
