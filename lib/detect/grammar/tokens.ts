import type { InputError } from '@/lib/model/errors';
import { lineError } from './line-error';

const TOKEN = /\s+|#.*|[();]|\^?"(?:\\.|[^"\\\n])*"[^\s();]*|(?:\\.|[^\s();"])+|"/g;

/** The words of a grammar, read one at a time. Keywords count in any case. */
export class Tokens {
  private readonly all: { text: string; line: number }[] = [];
  private at = 0;

  constructor(source: string) {
    let line = 1;
    for (const [text] of source.normalize().replace(/\r\n?/g, '\n').matchAll(TOKEN)) {
      if (text === '"') throw lineError(line, 'A quotation mark is not closed.');
      if (/^[\s#]/.test(text)) line += text.split('\n').length - 1;
      else this.all.push({ text, line });
    }
  }

  /** The line of the word that was read last. */
  get line(): number {
    return this.all[this.at - 1]?.line ?? 1;
  }

  peek(ahead = 0): string | undefined {
    return this.all[this.at + ahead]?.text;
  }

  next(): string {
    const text = this.peek();
    if (text === undefined)
      throw this.error('The rules end in the middle of a statement. Is a “;” missing?');
    this.at++;
    return text;
  }

  /** Reads the next word if it is this one. */
  take(keyword: string): boolean {
    const found = this.peek()?.toUpperCase() === keyword;
    if (found) this.at++;
    return found;
  }

  expect(keyword: string): void {
    const found = this.next();
    if (found !== keyword)
      throw this.error(
        `Expected “${keyword}” but found “${found}”, which Sotto does not support here.`,
      );
  }

  error(message: string): InputError {
    return lineError(this.line, message);
  }
}
