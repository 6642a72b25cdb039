import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { checkSize } from '@/lib/formats/limits';
import { aboutFile, InputError } from '@/lib/model/errors';
import { withDraft } from '@/lib/system/draft';

export interface OutputFile {
  path: string;
  /**
   * The content or, for a file too large for memory, a function that writes it to the given path.
   */
  bytes: Uint8Array | ((draft: string) => Promise<void>);
}

/** Gives the size of a file that a user named, or says why it is none. */
export async function checkInputFile(file: string): Promise<number> {
  const stats = await fs.stat(file).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'ENOENT' ? new InputError('There is no such file.') : error;
  });
  if (stats.isDirectory()) throw new InputError('This is a folder. Name the files in it.');
  return stats.size;
}

/** Reads a user's file. One that is too large is refused before it is read. */
export function readInputFile(file: string): Promise<Uint8Array> {
  return aboutFile(file, async () => {
    checkSize(await checkInputFile(file));
    return fs.readFile(file);
  });
}

export async function isFolder(file: string): Promise<boolean> {
  return (await fs.stat(file).catch(() => undefined))?.isDirectory() ?? false;
}

/** A key that is the same for one file under any of its names or links. */
async function identityOf(file: string): Promise<string> {
  const stats = await fs.stat(file, { bigint: true }).catch(() => undefined);
  return stats ? `${stats.dev}:${stats.ino}` : path.resolve(file);
}

/** Refuses an output that is a folder, or the input itself by whatever name. */
export async function checkOutputFile(output: string, input: string): Promise<void> {
  if (await isFolder(output)) throw new InputError(`${output}: This is a folder. Name a file.`);
  if (existsSync(output) && (await identityOf(output)) === (await identityOf(input)))
    throw new InputError(`${output}: This is the original. Give --out another name.`);
}

async function checkOutputs(
  outputs: readonly OutputFile[],
  inputs: readonly string[],
): Promise<void> {
  const originals = new Set(await Promise.all(inputs.map(identityOf)));
  const taken = new Set<string>();
  for (const { path: file } of outputs) {
    const identity = await identityOf(file);
    if (originals.has(identity))
      throw new InputError(
        `${file}: This is an input, and is never overwritten. Choose another name.`,
      );
    if (taken.has(identity)) throw new InputError(`${file}: Two outputs would have this name.`);
    if (await isFolder(file)) throw new InputError(`${file}: This is a folder. Name a file.`);
    taken.add(identity);
  }
}

/** Writes all the files or none: each gets its name only when the last has been written. */
export async function writeOutputs(
  outputs: readonly OutputFile[],
  inputs: readonly string[],
): Promise<void> {
  await checkOutputs(outputs, inputs);
  const writeFrom = async (position: number): Promise<void> => {
    const output = outputs[position];
    if (!output) return;
    await withDraft(output.path, async (draft) => {
      if (typeof output.bytes === 'function') await output.bytes(draft);
      else await fs.writeFile(draft, output.bytes);
      await writeFrom(position + 1);
    });
  };
  await writeFrom(0);
}
