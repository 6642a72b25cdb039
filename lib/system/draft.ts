import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';

/**
 * Lets `write` make a file at a path of its own, and moves it to `output` once it is whole. The
 * draft lies alone in a folder that is removed afterwards, so more files may be put beside it.
 */
export async function withDraft<T>(
  output: string,
  write: (draft: string) => Promise<T>,
): Promise<T> {
  const folder = path.join(path.dirname(output), `.sotto-draft-${randomUUID()}`);
  await fs.mkdir(folder, { recursive: true });
  try {
    const draft = path.join(folder, 'draft');
    const result = await write(draft);
    await fs.rename(draft, output);
    return result;
  } finally {
    await fs.rm(folder, { recursive: true, force: true });
  }
}

/** Writes a file that is either whole and on the disk, or absent. */
export function writeWhole(file: string, content: string | Uint8Array): Promise<void> {
  return withDraft(file, (draft) => fs.writeFile(draft, content, { flush: true }));
}
