import type { z } from 'zod';
import { InputError, messageOf } from '@/lib/model/errors';

/** Parses a JSON value a line. Empty lines are passed over, and an error names its line. */
export function parseJsonLines<T>(text: string, schema: z.ZodType<T>): T[] {
  return text.split(/\r\n|\n|\r/).flatMap((line, at) => {
    if (!line.trim()) return [];
    let value: unknown;
    try {
      value = JSON.parse(line);
    } catch (cause) {
      throw new InputError(`Line ${at + 1} is not valid JSON: ${messageOf(cause)}`, { cause });
    }
    const result = schema.safeParse(value);
    if (!result.success) throw new InputError(`Line ${at + 1}: ${result.error.issues[0]!.message}`);
    return [result.data];
  });
}
