import { InputError } from '@/lib/model/errors';

/** A fault at a line of rules, a lexicon or examples. */
export function lineError(line: number, message: string): InputError {
  return new InputError(`Line ${line}: ${message}`);
}

/** The lines that say something, with their numbers. `#` starts a comment. */
export function linesOf(source: string): { text: string; line: number }[] {
  return source
    .normalize()
    .split(/\r\n?|\n/)
    .map((text, at) => ({ text: text.replace(/(^|\s)#.*/, '').trim(), line: at + 1 }))
    .filter(({ text }) => text);
}
