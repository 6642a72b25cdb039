import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startEmbeddedDatabase } from '@/lib/server/db/embedded';
import { packagedToolPath } from '@/lib/system/ffmpeg';
import { packagePath } from '@/lib/system/package-root';
import { startBucket } from '@/testing/bucket';
import { scratchFolder } from '@/testing/cli';
import { withDatabase } from '@/testing/database';
import { lacks } from '@/testing/needs';
import { startRedis } from '@/testing/services';

function doctor(env = {}, data = path.join(scratchFolder(), 'data'), ...nodeOptions) {
  const args = [...nodeOptions, packagePath('bin/sotto.js'), 'doctor', '--data', data];
  const options = { env: { PATH: process.env.PATH, ...env } };
  return new Promise((resolve) =>
    execFile(process.execPath, args, options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

test('a machine with nothing but Node will do, and nothing is changed', async () => {
  const folder = scratchFolder();
  const { status, stdout } = await doctor(
    { PATH: '', SOTTO_POSTGRES: 'npm' },
    path.join(folder, 'data'),
  );
  expect(stdout).toMatch(
    /^note +PostgreSQL +17\.\d+, embedded, from npm\n +Install PostgreSQL 17/m,
  );
  expect(stdout).toMatch(/^note +ffmpeg .*from npm.*\n +Install ffmpeg/m);
  expect(stdout).toMatch(/^note +HFST +Not installed/m);
  expect(status).toBe(0);
  expect(fs.readdirSync(folder)).toEqual([]);
});

test('each problem is named with its remedy', async () => {
  const lacking = path.join(scratchFolder(), 'ffmpeg');
  const script = `#!/bin/sh\n"${packagedToolPath('ffmpeg')}" "$@" | /bin/grep -v ' libx264 \\| yadif '`;
  fs.writeFileSync(lacking, script, { mode: 0o700 });
  const env = {
    PATH: '',
    SOTTO_FFMPEG: lacking,
    SOTTO_FFPROBE: `${lacking}-absent`,
    SOTTO_JOBS: 'many',
    SOTTO_ANALYSERS: scratchFolder(),
  };
  const oldNode = `data:text/javascript,Object.defineProperty(process.versions,'node',{value:'20.9.0'})`;
  const { status, stdout, stderr } = await doctor(
    env,
    path.join(lacking, 'data'),
    '--import',
    oldNode,
  );
  for (const problem of [
    /Settings +SOTTO_JOBS must be a whole number/,
    /Node +20\.9\.0, and Sotto needs 20\.19/,
    /ffmpeg .* lacks the encoder libx264, the filter yadif\n +Install ffmpeg/,
    /ffprobe .*ENOENT\n +Install ffmpeg/,
    /Data folder .* is not a folder\n +Choose a folder/,
    /HFST .* not installed\n +Install it/,
  ])
    expect(stdout).toMatch(new RegExp(`^missing +${problem.source}`, 'm'));
  expect(stderr).toContain('6 problems');
  expect(status).toBe(1);
});

test('a wrong folder for PostgreSQL is named', async () => {
  const { status, stdout } = await doctor({ SOTTO_POSTGRES: scratchFolder() });
  expect(stdout).toMatch(/^missing +PostgreSQL +SOTTO_POSTGRES must be .* it has no postgres/m);
  expect(status).toBe(1);
});

test('one’s own database is tried, and its password is never shown', async () => {
  const database = await startEmbeddedDatabase(withDatabase(scratchFolder()));
  onTestFinished(() => database.stop());
  expect((await doctor({ DATABASE_URL: database.url })).stdout).toMatch(
    /^ok +PostgreSQL .*DATABASE_URL/m,
  );

  const wrong = Object.assign(new URL(database.url), { password: 'wrong-secret' });
  const { status, stdout, stderr } = await doctor({ DATABASE_URL: wrong.href });
  expect(stdout).toMatch(/^missing +PostgreSQL +password authentication failed.*\n +Check DATA/m);
  expect(stdout + stderr).not.toContain('wrong-secret');
  expect(status).toBe(1);
});

test.skipIf(lacks('redis-server'))('Redis and the bucket are tried', async () => {
  const [redis, bucket] = [await startRedis(), await startBucket(scratchFolder())];
  onTestFinished(() => Promise.all([redis.stop(), bucket.stop()]));
  const env = {
    DATABASE_URL: `postgresql://127.0.0.1:${redis.port}/none`,
    REDIS_URL: redis.url,
    SOTTO_S3_URL: bucket.settings.url,
    SOTTO_S3_ACCESS_KEY: bucket.settings.accessKey,
    SOTTO_S3_SECRET_KEY: bucket.settings.secretKey,
  };
  expect((await doctor(env)).stdout).toMatch(/^ok +Redis .*\nok +Bucket/m);

  await redis.stop();
  const { stdout } = await doctor({
    ...env,
    SOTTO_S3_URL: env.SOTTO_S3_URL.replace('corpus', 'typo'),
  });
  expect(stdout).toMatch(/^missing +Redis .*ECONNREFUSED.*\n +Check REDIS_URL/m);
  expect(stdout).toMatch(/^missing +Bucket .*“typo”.*NoSuchBucket.*\n +Check SOTTO_S3_URL/m);
  expect(stdout).not.toContain('Stored data');
});

test('a folder from a newer version is named as such', async () => {
  const folder = scratchFolder();
  fs.writeFileSync(path.join(folder, 'sotto.json'), '{"version": 2}');
  const { status, stdout } = await doctor({}, folder);
  expect(stdout).toMatch(/^missing +Stored data .*newer Sotto/m);
  expect(status).toBe(1);
});
