import fs from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import { afterEach, expect, test, vi } from 'vitest';
import { scratchFolder } from '@/testing/cli';
import { lacks } from '@/testing/needs';
import { startEmbeddedDatabase } from './embedded';
import { installedPostgres } from './postgres-installed';

const installed = await installedPostgres();

afterEach(() => vi.unstubAllEnvs());

/** Programs that do nothing but state a version. */
function standIn(version, { programs = ['postgres', 'initdb', 'pg_ctl'], mode = 0o755 } = {}) {
  const folder = scratchFolder();
  fs.chmodSync(folder, 0o755);
  const script = `#!/bin/sh\necho 'postgres (PostgreSQL) ${version}'`;
  for (const name of programs) fs.writeFileSync(path.join(folder, name), script, { mode });
  return folder;
}

test('the path is searched past other versions, and past what is partial or cannot run', async () => {
  const fitting = standIn('17.6 (Debian 17.6-0+deb13u1)');
  const unfit = [
    standIn('15.18'),
    standIn('18.1'),
    standIn('17.2', { programs: ['postgres', 'pg_ctl'] }),
    standIn('17.2', { mode: 0o644 }),
  ];
  vi.stubEnv('SOTTO_POSTGRES', '');
  vi.stubEnv('PATH', [...unfit, fitting, standIn('17.7')].join(path.delimiter));
  expect(await installedPostgres()).toBe(fitting);
});

test('the setting comes before the path', async () => {
  const chosen = standIn('17.1');
  vi.stubEnv('PATH', standIn('17.2'));
  vi.stubEnv('SOTTO_POSTGRES', chosen);
  expect(await installedPostgres()).toBe(chosen);
  vi.stubEnv('SOTTO_POSTGRES', 'npm');
  expect(await installedPostgres()).toBeUndefined();
});

test.each([
  [/it has postgres \(PostgreSQL\) 18\.1/, '18.1', {}],
  [/it has no initdb/, '17.2', { programs: ['postgres'] }],
  [/cannot run its postgres .*EACCES/, '17.2', { mode: 0o644 }],
])('a setting that will not do is refused: %s', async (cause, version, options) => {
  vi.stubEnv('SOTTO_POSTGRES', standIn(version, options));
  await expect(installedPostgres()).rejects.toThrow(cause);
});

async function queryWith(build, folder, sql) {
  vi.stubEnv('SOTTO_POSTGRES', build === 'npm' ? 'npm' : installed);
  const database = await startEmbeddedDatabase(folder);
  const client = new pg.Client(database.url);
  try {
    await client.connect();
    return (await client.query(sql)).rows[0];
  } finally {
    await client.end();
    await database.stop();
  }
}

test.skipIf(lacks({ name: 'PostgreSQL 17', isPresent: !!installed })).each([
  ['npm', 'the machine'],
  ['the machine', 'npm'],
])('a database made by the build from %s opens with that from %s', async (maker, opener) => {
  const folder = scratchFolder();
  await queryWith(maker, folder, `CREATE TABLE kept AS SELECT 'Åsa' AS name, version() AS maker`);
  const row = await queryWith(opener, folder, 'SELECT *, version() AS opener FROM kept');
  expect(row.name).toBe('Åsa');
  expect(row.opener).not.toBe(row.maker);
});
