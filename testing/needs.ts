// What a test may need besides Node: an outside program, or the public test data.
import fs from 'node:fs';
import path from 'node:path';
import { sharedData } from './shared-data';

/** A program's name, or anything else with whether this machine has it. */
export type Need = string | { name: string; isPresent: boolean };

export const PUBLIC_DATA: Need = {
  name: `the public test data in ${sharedData()}`,
  isPresent: fs.existsSync(sharedData()),
};

/** The path of the first of these programs that is on PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const ending = process.platform === 'win32' ? '.exe' : '';
  return names
    .flatMap((name) => folders.map((folder) => path.join(folder, name + ending)))
    .find((file) => fs.existsSync(file));
}

/**
 * Whether a test has to be skipped, as in `test.skipIf(lacks('praat', PUBLIC_DATA))`. Under
 * `SOTTO_TEST_NEEDS=required` it throws instead, and under `withheld` every need counts as lacking.
 */
export function lacks(...needs: Need[]): boolean {
  const mode = process.env.SOTTO_TEST_NEEDS;
  if (mode === 'withheld') return true;
  const missing = needs
    .map((need) =>
      typeof need === 'string' ? { name: need, isPresent: !!findProgram(need) } : need,
    )
    .filter(({ isPresent }) => !isPresent)
    .map(({ name }) => name)
    .join(' and ');
  if (!missing) return false;
  if (mode === 'required')
    throw new Error(`No test may be skipped here, and one needs ${missing}.`);
  console.warn(`Skipping what needs ${missing}.`);
  return true;
}
