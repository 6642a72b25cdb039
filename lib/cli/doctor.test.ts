import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startEmbeddedDatabase } from '@/lib/server/db/embedded';
import { packagedToolPath } from '@/lib/system/ffmpeg';
import { packagePath } from '@/lib/system/package-root';
import { scratchFolder } from '@/testing/cli';
import { withDatabase } from '@/testing/database';

function doctor(env = {}, data = path.join(scratchFolder(), 'data'), ...nodeOptions) {
  const args = [...nodeOptions, packagePath('bin/sotto.js'), 'doctor', '--data', data];
  return spawnSync(process.execPath, args, {
    encoding: 'utf8',
    env: { PATH: process.env.PATH, ...env },
  });
}

test('a machine with nothing but Node will do, and nothing is changed', () => {
  const folder = scratchFolder();
  const { status, stdout } = doctor({ PATH: '' }, path.join(folder, 'data'));
  expect(stdout).toMatch(/^ok +PostgreSQL +17\.\d+, embedded$/m);
  expect(stdout).toMatch(/^note +ffmpeg .*from npm.*\n +Install ffmpeg/m);
  expect(stdout).toMatch(/^note +HFST +Not installed/m);
  expect(status).toBe(0);
  expect(fs.readdirSync(folder)).toEqual([]);
});

test('each problem is named with its remedy', () => {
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
  const { status, stdout, stderr } = doctor(env, path.join(lacking, 'data'), '--import', oldNode);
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

test('one’s own database is tried, and its password is never shown', async () => {
  const database = await startEmbeddedDatabase(withDatabase(scratchFolder()));
  onTestFinished(() => database.stop());
  expect(doctor({ DATABASE_URL: database.url }).stdout).toMatch(/^ok +PostgreSQL .*DATABASE_URL/m);

  const wrong = Object.assign(new URL(database.url), { password: 'wrong-secret' });
  const { status, stdout, stderr } = doctor({ DATABASE_URL: wrong.href });
  expect(stdout).toMatch(/^missing +PostgreSQL +password authentication failed.*\n +Check DATA/m);
  expect(stdout + stderr).not.toContain('wrong-secret');
  expect(status).toBe(1);
});
