import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '@/testing/cli';
import { markInUse, removeUnusedBuilds } from './old-builds.js';

test('an old build goes, unless a process still runs from it', () => {
  const builds = scratchFolder();
  const [running, killed, old, fresh] = ['running', 'killed', 'old', 'fresh'].map((name) =>
    path.join(builds, name),
  );
  for (const build of [running, killed, old, fresh]) fs.mkdirSync(build);
  markInUse(running);
  const script = `const { markInUse } = await import('${new URL('old-builds.js', import.meta.url)}');
    markInUse(process.argv[1]);
    process.kill(process.pid, 'SIGKILL');`;
  spawnSync(process.execPath, ['--input-type=module', '-e', script, killed]);
  expect(fs.readdirSync(killed)).toHaveLength(1);
  for (const build of [running, killed, old]) fs.utimesSync(build, 0, 0);

  removeUnusedBuilds(builds);
  expect(fs.readdirSync(builds).sort()).toEqual(['fresh', 'running']);
});
