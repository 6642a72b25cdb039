import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, onTestFinished } from 'vitest';
import { packagePath } from '@/lib/system/package-root';

/** Runs the real `sotto` command. */
export function sotto(...args: string[]) {
  // Playwright sets it, and Node warns where NO_COLOR is set too.
  const env = { ...process.env, FORCE_COLOR: undefined };
  return spawnSync(process.execPath, [packagePath('bin/sotto.js'), ...args], {
    encoding: 'utf8',
    env,
  });
}

/** An empty folder that is removed when the current test ends. */
export function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sotto-test-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** An empty folder for all the tests of a file. */
export function useScratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sotto-test-'));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  return { path: folder };
}
