import { aboutFile, InputError, messageOf } from '@/lib/model/errors';
import { parseScheme, type Scheme } from '@/lib/model/scheme';
import { decodeText } from './encoding';
import type { ReadOptions } from './format';

/** Reads a scheme's JSON file. An error names the file and the path of the faulty field. */
export function readScheme(
  fileName: string,
  bytes: Uint8Array,
  options?: ReadOptions,
): Promise<Scheme> {
  return aboutFile(fileName, () => {
    const { text } = decodeText(bytes, options);
    try {
      return parseScheme(JSON.parse(text));
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      throw new InputError(`This is not valid JSON: ${messageOf(error)}`);
    }
  });
}
