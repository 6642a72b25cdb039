import type { Range } from '@/lib/model/range';
import type { TimedWord } from '@/lib/model/segment';
import type { Fields } from '../patch/fields';
import { linesOf } from '../patch/lines';
import { slicerOf, trimmed } from '../patch/pieces';
import { type Escaping, type Piece, type SourceText, textOf } from '../patch/source-text';

/** A header, an utterance or a dependent tier, with the lines that continue it. */
export interface ChatEntry {
  /** `@`, `*` or `%`. Empty for text before the first of them. */
  sign: string;
  label: Piece;
  value: Piece;
}

const CONTINUED: Escaping = {
  pattern: /[\r\n]+[ \t]*/g,
  unescape: () => ' ',
  escape: (text) => text,
};
const OPENING = /^([@*%])([^:\t]*)(?::[ \t]*)?/;
// eslint-disable-next-line no-control-regex -- CHAT puts its times between two U+0015.
const BULLET = / ?\x15([^\x15]*)\x15/dg;
const MILLISECONDS = 1000;

export function entriesOf(source: SourceText): ChatEntry[] {
  const found: { sign: string; label: Piece; body: Range }[] = [];
  for (const { text, start, end } of linesOf(source.text)) {
    const [opening = '', sign = '', label = ''] = OPENING.exec(text) ?? [];
    if (!text.trim()) continue;
    if (!opening && found.length > 0) {
      found.at(-1)!.body.end = end;
      continue;
    }
    const labelStart = start + sign.length;
    const piece = source.piece(labelStart, labelStart + label.length);
    found.push({ sign, label: piece, body: { start: start + opening.length, end } });
  }
  return found.map(({ sign, label, body }) => {
    return { sign, label, value: source.piece(body.start, body.end, CONTINUED) };
  });
}

/** An entry's text without its bullets. Each bullet times the text since the one before. */
export function withoutBullets(
  fields: Fields,
  value: Piece,
): { pieces: Piece[]; words: TimedWord[]; time: Range | undefined } {
  const slice = slicerOf([value]);
  const pieces: Piece[] = [];
  const words: TimedWord[] = [];
  let done = value.text.length - value.text.trimStart().length;
  let length = 0;
  for (const { 0: bullet, 1: content, index, indices } of value.text.matchAll(BULLET)) {
    const before = slice(done, index);
    pieces.push(...before);
    length += textOf(before).length;
    done = index + bullet.length;
    // A bullet can also name a recording or a picture.
    const fileName = /"([^"]+)"/d.exec(content!)?.indices![1];
    const offset = indices![1]![0];
    if (fileName) fields.address('Linked file', slice(offset + fileName[0], offset + fileName[1]));
    else if (/\p{L}/u.test(content!)) fields.hide('Other text', slice(...indices![1]!));
    const [, from, to] = /(\d+)_(\d+)-?$/.exec(content!) ?? [];
    if (!from || Number(to) < Number(from)) continue;
    const time = { start: Number(from) / MILLISECONDS, end: Number(to) / MILLISECONDS };
    words.push({ start: words.at(-1)?.end ?? 0, end: length, time });
  }
  const rest = slice(done);
  const isTimedThroughout = words.length > 0 && !/\p{L}/u.test(textOf(rest));
  const time = {
    start: words.reduce((least, word) => Math.min(least, word.time.start), Infinity),
    end: words.reduce((most, word) => Math.max(most, word.time.end), 0),
  };
  return {
    pieces: trimmed([...pieces, ...rest], 'end'),
    words: words.length > 1 || !isTimedThroughout ? words : [],
    time: isTimedThroughout ? time : undefined,
  };
}
