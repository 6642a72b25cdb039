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

/** Under root the database belongs to another user, which Node's own copying would not keep. */
function copyWithOwner(from: string, to: string) {
  const stats = fs.statSync(from);
  if (stats.isDirectory()) {
    fs.mkdirSync(to, { recursive: true });
    for (const name of fs.readdirSync(from))
      copyWithOwner(path.join(from, name), path.join(to, name));
  } else fs.copyFileSync(from, to);
  fs.chmodSync(to, stats.mode);
  if (process.getuid?.() === 0) fs.chownSync(to, stats.uid, stats.gid);
}

/** Puts that database into a new data folder. */
export function withDatabase(dataFolder: string) {
  const template = process.env.SOTTO_TEST_DATABASE;
  if (template) copyWithOwner(template, dataFolder);
  return dataFolder;
}
