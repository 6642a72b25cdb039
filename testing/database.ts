import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { startEmbeddedDatabase } from '@/lib/server/db/embedded';

/**
 * Makes an empty database once for a whole run, since copying one is much quicker than `initdb`.
 * Gives the way to remove it.
 */
export default async function makeTemplate() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sotto-template-'));
  await (await startEmbeddedDatabase(folder)).stop();
  process.env.SOTTO_TEST_DATABASE = folder;
  return () => fs.rmSync(folder, { recursive: true });
}

/** Puts that database into a new data folder. */
export function withDatabase(dataFolder: string) {
  const template = process.env.SOTTO_TEST_DATABASE;
  // Unlike Node's own copying, this keeps the owner.
  if (template) execFileSync('cp', ['-Rp', `${template}/.`, dataFolder]);
  return dataFolder;
}
