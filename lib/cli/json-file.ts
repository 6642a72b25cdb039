import fs from 'node:fs/promises';
import { z } from 'zod';
import { decodeText } from '@/lib/formats/encoding';
import { aboutFile, InputError, messageOf } from '@/lib/model/errors';

/** Reads a user's JSON file. An error names the file, and the place in it. */
export async function readJsonFile<T>(file: string, schema: z.ZodType<T>): Promise<T> {
  return aboutFile(file, async () => {
    if ((await fs.stat(file)).isDirectory()) throw new InputError('This is a folder, not a file.');
    const result = schema.safeParse(parseJson(decodeText(await fs.readFile(file)).text));
    if (result.success) return result.data;
    const { path, message } = result.error.issues[0]!;
    throw new InputError(path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : message);
  });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new InputError(`This is not valid JSON: ${messageOf(cause)}`, { cause });
  }
}
