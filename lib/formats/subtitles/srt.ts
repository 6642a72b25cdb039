import { InputError } from '@/lib/model/errors';
import { HTML_TEXT } from '../markup/references';
import { defineFormat, textParser } from '../patch/define';
import { Fields } from '../patch/fields';
import { linesOf } from '../patch/lines';
import { addCues, isTiming, withoutArrows, type Cue, type Dialect } from './cues';

const SRT: Dialect = {
  // Anything else in angle brackets is text, and many players show it.
  tags: /<\/?(?:[bius]|font(?:\s[^<>]*)?)>|<v\s[^<>]*>|<\/v>|\{\\[^{}]*\}/gi,
  // SRT has no escapes, though some tools write HTML's. What would be markup gets a look-alike.
  escaping: {
    ...HTML_TEXT,
    pattern: /&#?\w{1,31};|\r{1,2}\n|\r/g,
    escape: (text) =>
      withoutArrows(text)
        .replace(/&(?=#?\w+;)/g, '&amp;')
        .replace(/<(?=[a-z/])/gi, '‹')
        .replaceAll('{\\', '{'),
  },
};
const CUE_NUMBER = /^[\s\ufeff]*\d+\s*$/;

export const format = defineFormat(
  'srt',
  textParser((source) => {
    const fields = new Fields();
    const lines = linesOf(source.text);
    const cues: Cue[] = [];
    lines.forEach((line, position) => {
      const cue = cues.at(-1);
      if (isTiming(line)) {
        const start = lines[position + 1]?.start ?? line.end;
        cues.push({ timing: line, body: { start, end: start } });
      } else if (
        !line.text.trim() ||
        (CUE_NUMBER.test(line.text) && isTiming(lines[position + 1]))
      ) {
        // A cue goes on after an empty line, so that no text is left between cues unread.
      } else if (cue) {
        cue.body.end = line.end;
      } else {
        fields.hide('Header', [source.piece(line.start, line.end)], { clean: withoutArrows });
      }
    });
    if (cues.length === 0 && source.text.trim()) {
      throw new InputError(
        'It has no line of times (00:00:01,000 --> 00:00:02,000), so it is not SRT.',
      );
    }
    addCues(fields, source, cues, SRT);
    return { fields };
  }),
);
