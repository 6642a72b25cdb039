import fs from 'node:fs/promises';
import { z } from 'zod';
import { decodeText } from '@/lib/formats/encoding';
import { EncodingError } from '@/lib/formats/encoding/choices';
import { aboutFile, InputError, messageOf } from '@/lib/model/errors';

/** Reads a user's JSON file. An error names the file, and the place in it. */
export async function readJsonFile<T>(file: string, schema: z.ZodType<T>): Promise<T> {
  return aboutFile(file, async () => {
    if ((await fs.stat(file)).isDirectory()) throw new InputError('This is a folder, not a file.');
    const result = schema.safeParse(parseJson(unicodeIn(await fs.readFile(file))));
    if (result.success) return result.data;
    const { path, message } = result.error.issues[0]!;
    throw new InputError(path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : message);
  });
}

/** These commands have no `--encoding`, since JSON is Unicode. */
function unicodeIn(bytes: Uint8Array): string {
  try {
    return decodeText(bytes).text;
  } catch (cause) {
    if (!(cause instanceof EncodingError)) throw cause;
    throw new InputError('It is not UTF-8. Save it as UTF-8.');
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new InputError(`This is not valid JSON: ${messageOf(cause)}`, { cause });
  }
}
