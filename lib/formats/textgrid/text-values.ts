import { InputError } from '@/lib/model/errors';
import { lineAt } from '../encoding';
import { closingQuote, DOUBLED_QUOTES } from '../patch/escaping';
import type { Piece, SourceText } from '../patch/source-text';
import { NOT_A_TEXTGRID, type Values } from './values';

/** A quote, a comment, or a word. An index in brackets is one word even with spaces in it. */
const TOKEN = /"|![^\r\n]*|\[[\d ]*\]|[^\s"=]+/g;
const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
/** The words with which Praat labels its values, and the comments that it writes itself. */
const PRAAT_WORD =
  /^(?:File|type|Object|class|xmin|xmax|tiers\??|size|name|text|number|time|mark|value|(?:item|intervals|points)?(?:\[[\d ]*\])?:?|! (?:Time domain|Number of tiers)\.\s*)$/;

type Kind = 'number' | 'string' | 'flag';

/**
 * Reads the long, the short and the chronological form. Like Praat, it passes over whatever is not
 * the kind of value that comes next; such text goes to `aside`, since a name can stand there.
 */
export function textValues(source: SourceText, aside: (piece: Piece) => void): Values {
  const { text } = source;
  let position = 0;
  const fault = (problem: string) =>
    new InputError(`The TextGrid is damaged at line ${lineAt(text, position)}: ${problem}.`);

  /** The next value, which is not yet passed. */
  function peek(): { kind: Kind; start: number; end: number } | undefined {
    for (;;) {
      TOKEN.lastIndex = position;
      const match = TOKEN.exec(text);
      if (!match) return undefined;
      const { 0: token, index: start } = match;
      const end = start + token.length;
      position = start;
      if (token === '"') {
        const close = closingQuote(text, start);
        if (close < 0) throw fault('a quote is never closed');
        return { kind: 'string', start, end: close + 1 };
      }
      if (NUMBER.test(token)) return { kind: 'number', start, end };
      if (token === '<exists>' || token === '<absent>') return { kind: 'flag', start, end };
      if (!PRAAT_WORD.test(token)) aside(source.piece(start + Number(token[0] === '!'), end));
      position = end;
    }
  }

  function next(kind: Kind, lenient = false): { start: number; end: number } {
    for (;;) {
      const value = peek();
      if (!value) throw fault('the file ends too early');
      if (value.kind !== kind && !lenient) {
        throw fault(`a ${kind} should stand here; a count may be wrong, or a quote not doubled`);
      }
      position = value.end;
      if (value.kind === kind) return value;
      const quote = Number(value.kind === 'string');
      aside(source.piece(value.start + quote, value.end - quote));
    }
  }

  const raw = (kind: Kind, lenient = false): string => {
    const { start, end } = next(kind, lenient);
    return text.slice(start, end);
  };
  const string = (lenient = false): Piece => {
    const { start, end } = next('string', lenient);
    return source.piece(start + 1, end - 1, DOUBLED_QUOTES);
  };

  const opening = /^\s*(?:File type\s*=\s*)?"(ooTextFile|Praat chronological TextGrid)/.exec(text);
  if (!opening) throw new InputError(NOT_A_TEXTGRID);
  const chronological = opening[1] !== 'ooTextFile';
  string();
  if (!chronological && string().text !== 'TextGrid') throw new InputError(NOT_A_TEXTGRID);

  return {
    chronological,
    fault,
    string: () => string(),
    className: () => string(true).text,
    // Adding 0 turns -0 into 0.
    number: () => Number(raw('number')) + 0,
    count: () => Number(raw('number')),
    flag: () => raw('flag', true) === '<exists>',
    atEnd: () => peek() === undefined,
  };
}
