import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { ApiClient } from '@/testing/api-client';
import { startServer } from '@/testing/built-server';
import { scratchFolder } from '@/testing/cli';
import { openDatabase } from './database';
import { startEmbeddedDatabase } from './embedded';
import { Prisma } from './generated/client';
import { migrate } from './migrate';

const dataFolder = fs.mkdtempSync(path.join(os.tmpdir(), 'sotto-migrate-'));
let embedded;
let databases = 0;
beforeAll(async () => {
  embedded = await startEmbeddedDatabase(dataFolder);
});
afterAll(async () => {
  await embedded?.stop();
  fs.rmSync(dataFolder, { recursive: true });
});

async function emptyDatabase() {
  const name = `test_${databases++}`;
  const owner = new pg.Pool({ connectionString: embedded.url });
  await owner.query(`CREATE DATABASE ${name}`);
  await owner.end();
  const url = embedded.url.replace(/postgres$/, name);
  const pool = new pg.Pool({ connectionString: url }).on('error', () => {});
  onTestFinished(() => pool.end());
  return { url, pool };
}

function folderOf(...migrations) {
  const folder = scratchFolder();
  migrations.forEach((sql, i) => {
    fs.mkdirSync(path.join(folder, `${i}_step`));
    fs.writeFileSync(path.join(folder, `${i}_step/migration.sql`), sql);
  });
  return folder;
}

const CREATE = 'CREATE TABLE t (n int); INSERT INTO t VALUES (1);';
const rowsOf = async (pool) => (await pool.query('SELECT n FROM t')).rows.map(({ n }) => n);

test('the migrations make every table and column of the schema', async () => {
  const { db, pool } = await openDatabase((await emptyDatabase()).url);
  onTestFinished(() => pool.end());
  for (const model of Object.keys(Prisma.ModelName)) {
    expect(await db[model[0].toLowerCase() + model.slice(1)].findMany()).toEqual([]);
  }
});

test('each migration runs once, even when servers start together', async () => {
  const { pool } = await emptyDatabase();
  await migrate(pool, folderOf(CREATE));
  const later = folderOf(CREATE, 'INSERT INTO t VALUES (2);');
  await Promise.all([migrate(pool, later), migrate(pool, later)]);
  expect(await rowsOf(pool)).toEqual([1, 2]);
});

test('a failing upgrade leaves the database as it was', async () => {
  const { pool } = await emptyDatabase();
  await migrate(pool, folderOf(CREATE));
  await expect(migrate(pool, folderOf(CREATE, 'DELETE FROM t;', 'NONSENSE'))).rejects.toThrow(
    /syntax/,
  );
  expect(await rowsOf(pool)).toEqual([1]);
});

test('a database of a newer version is refused', async () => {
  const { pool } = await emptyDatabase();
  await migrate(pool, folderOf(CREATE, 'SELECT 1'));
  await expect(migrate(pool, folderOf(CREATE))).rejects.toThrow(/newer Sotto \(migration 1_step\)/);
});

test('the server runs on a database of one’s own, and starts no other', async () => {
  const folder = scratchFolder();
  const server = await startServer({
    dataFolder: folder,
    databaseUrl: (await emptyDatabase()).url,
  });
  onTestFinished(() => server.stop());
  expect((await ApiClient.admin(server.url)).user.canCreateProjects).toBe(true);
  expect(fs.readdirSync(folder)).not.toContain('postgres');
});
