import { defineFormat, textParser } from './patch/define';
import { Fields } from './patch/fields';
import { linesOf } from './patch/lines';
import { addTurns } from './turns';

/** A full stop after a short capitalised word, as in “Dr.” or “J.”, ends no sentence. */
const SENTENCE_END = /(?:(?<!(?:^|\P{L})\p{Lu}\p{L}{0,3})\.|[!?…。])["'”’»)]?\s*$/u;
const ENDING_LENGTH = 20;

export const format = defineFormat(
  'text',
  textParser((source) => {
    const fields = new Fields();
    const lines = linesOf(source.text);
    // A line that stops inside a sentence is joined to the next, since a name may be wrapped.
    const paragraphs = lines.map(({ start, end }, position) => {
      const before = lines[position - 1];
      const carriesOn = before && !SENTENCE_END.test(before.text.slice(-ENDING_LENGTH));
      return {
        pieces: [source.piece(start, end)],
        joint: carriesOn ? source.piece(before.end, start) : undefined,
      };
    });
    addTurns(fields, paragraphs);
    return { fields };
  }),
);
