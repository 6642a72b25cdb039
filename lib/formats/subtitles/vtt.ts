import { InputError } from '@/lib/model/errors';
import { addStyles } from '../markup/code';
import { HTML_TEXT } from '../markup/references';
import { defineFormat, textParser } from '../patch/define';
import { Fields } from '../patch/fields';
import { linesOf, type SourceLine } from '../patch/lines';
import { trimmed } from '../patch/pieces';
import type { SourceText } from '../patch/source-text';
import { addCues, isTiming, withoutArrows, type Cue, type Dialect } from './cues';

const VTT: Dialect = { tags: /<[^>]*>?/g, escaping: HTML_TEXT };
const KEYWORD = /^\s*(WEBVTT|NOTE|STYLE|REGION)(?=\s|$)/;
const LABELS: Record<string, string> = { WEBVTT: 'Header', NOTE: 'Note', REGION: 'Region' };
/** A number, or the UUID and counters that meeting software writes. */
const GENERATED_ID = /^\s*(?:[\da-f]{8}-[\da-f-]{27})?[\d/-]*\s*$/;

/** Runs of lines. A line of times starts a new run, and so may be left without its id. */
function blocksOf(lines: readonly SourceLine[]): SourceLine[][] {
  const blocks: SourceLine[][] = [[]];
  for (const line of lines) {
    if (!line.text || isTiming(line)) blocks.push([]);
    if (line.text) blocks.at(-1)!.push(line);
  }
  return blocks.filter(({ length }) => length > 0);
}

function addOtherBlock(fields: Fields, source: SourceText, block: readonly SourceLine[]): void {
  const first = block[0]!;
  const [keyword = '', name = ''] = KEYWORD.exec(first.text) ?? [];
  const piece = source.piece(first.start + keyword.length, block.at(-1)!.end);
  if (name === 'STYLE') return addStyles(fields, piece, (url) => fields.address('Link', url));
  if (!name && GENERATED_ID.test(piece.text)) return;
  const label = LABELS[name] ?? (block.length === 1 ? 'Cue id' : 'Other text');
  fields.hide(label, trimmed([piece]), { clean: withoutArrows });
}

export const format = defineFormat(
  'vtt',
  textParser((source) => {
    if (!/^\s*WEBVTT/.test(source.text)) {
      throw new InputError('It does not begin with WEBVTT. If it is SRT, rename it to .srt.');
    }
    const fields = new Fields();
    const cues: Cue[] = [];
    for (const block of blocksOf(linesOf(source.text))) {
      const [timing, firstLine] = block as [SourceLine, SourceLine?];
      const { end } = block.at(-1)!;
      if (isTiming(timing)) cues.push({ timing, body: { start: firstLine?.start ?? end, end } });
      else addOtherBlock(fields, source, block);
    }
    addCues(fields, source, cues, VTT);
    return { fields };
  }),
);
