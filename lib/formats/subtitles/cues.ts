import type { Range } from '@/lib/model/range';
import type { TimedWord } from '@/lib/model/segment';
import { secondsOf } from '../clock';
import { addStyleName } from '../markup/code';
import { fieldOf, type Fields } from '../patch/fields';
import type { SourceLine } from '../patch/lines';
import { matchesIn, slicerOf, trimmed } from '../patch/pieces';
import { type Escaping, type Piece, type SourceText, textOf } from '../patch/source-text';
import { headsOf } from '../turn-heads';

/** How a subtitle format marks up its text. */
export interface Dialect {
  /** Matches each tag, globally. */
  tags: RegExp;
  escaping: Escaping;
}

export interface Cue {
  timing: SourceLine;
  /** The range of its text in the source. */
  body: Range;
}

/** What one voice says in a cue. */
interface Speech {
  pieces: Piece[];
  length: number;
  speaker: string | undefined;
  time: Range;
  /** The inline times, at their offsets in the text. */
  stamps: { at: number; seconds: number }[];
}

const CLOCK = String.raw`\d+(?::\d+){1,2}(?:[.,]\d+)?`;
const TIMING = new RegExp(String.raw`^[\s\ufeff]*(${CLOCK})\s*--?>\s*(${CLOCK})`);
const SETTING = /^(?:(?:vertical|line|position|size|align):[\w%.,-]*|[XY][12]:\d+)$/;
const STAMP = new RegExp(String.raw`^<(${CLOCK})>?$`);
const TAG = /^<(?<name>[a-z]+)(?<classes>\.[^\s>]*)?(?:\s(?<annotation>[^>]*))?>?$/di;
const PLAIN_TAG = /^<\/?(?:[biusvc]|font|lang|ruby|rt)?>?$|^\{\\an?\d\}$/i;
const FONT_SETTINGS = /^(?:\s*(?:color|size|face)\s*=\s*(?:"[^"]*"|[#\w]+))*\s*$/i;

export function isTiming(line: SourceLine | undefined): boolean {
  return line !== undefined && TIMING.test(line.text);
}

/** Text between cues has no escapes, and an arrow in it would start a cue. */
export function withoutArrows(text: string): string {
  return text.replace(/(?<=^|-)>/g, '›');
}

const EMPTY_LINES = /^\s*\n|(?<=\n)\s*\n/g;

/** Removes the lines that an edit has left empty, since an empty line would end the cue. */
function withoutNewEmptyLines(original: string): (edited: string) => string {
  const count = (text: string) => text.match(EMPTY_LINES)?.join('').split('\n').length ?? 0;
  return (edited) => (count(edited) > count(original) ? edited.replace(EMPTY_LINES, '') : edited);
}

/** Adds what a tag holds as hidden text. Returns the voice that it names, if any. */
function addTag(fields: Fields, source: SourceText, at: Range, { escaping }: Dialect) {
  const raw = source.text.slice(at.start, at.end);
  if (PLAIN_TAG.test(raw)) return undefined;
  const match = TAG.exec(raw);
  const name = match?.groups!.name!.toLowerCase() ?? '';
  if (!match || !PLAIN_TAG.test(`<${name}>`)) {
    fields.hide('Tag', [source.piece(at.start + 1, at.end - Number(/[>}]$/.test(raw)), escaping)]);
    return undefined;
  }
  const { classes, annotation } = match.indices!.groups!;
  const piecesOf = ([start, end]: [number, number]) =>
    trimmed([source.piece(at.start + start, at.start + end, escaping)]);
  for (const each of classes ? matchesIn(piecesOf(classes), /[^.]+/g) : [])
    addStyleName(fields, each);
  if (!annotation || FONT_SETTINGS.test(match.groups!.annotation!)) return undefined;
  if (name === 'v') return fields.person('Speaker', piecesOf(annotation)).text;
  fields.hide('Tag', piecesOf(annotation));
  return undefined;
}

function readTiming(fields: Fields, source: SourceText, timing: SourceLine): Range {
  const [times, start, end] = TIMING.exec(timing.text)!;
  const settings = source.piece(timing.start + times.length, timing.end);
  for (const setting of matchesIn([settings], /\S+/g)) {
    if (!SETTING.test(textOf(setting)))
      fields.hide('Cue setting', setting, { clean: withoutArrows });
  }
  const seconds = [secondsOf(start!), secondsOf(end!)];
  return { start: Math.min(...seconds), end: Math.max(...seconds) };
}

function speechesIn(fields: Fields, source: SourceText, cue: Cue, dialect: Dialect): Speech[] {
  const time = readTiming(fields, source, cue.timing);
  const speeches: Speech[] = [{ pieces: [], length: 0, speaker: undefined, time, stamps: [] }];
  let done = cue.body.start;
  const addTextUpTo = (end: number): void => {
    if (end <= done) return;
    const piece = source.piece(done, end, dialect.escaping);
    speeches.at(-1)!.pieces.push(piece);
    speeches.at(-1)!.length += piece.text.length;
  };
  const raw = source.text.slice(cue.body.start, cue.body.end);
  for (const { 0: tag, index } of raw.matchAll(dialect.tags)) {
    const start = cue.body.start + index;
    addTextUpTo(start);
    done = start + tag.length;
    const speech = speeches.at(-1)!;
    if (STAMP.test(tag)) {
      speech.stamps.push({ at: speech.length, seconds: secondsOf(tag) });
      continue;
    }
    const speaker = addTag(fields, source, { start, end: done }, dialect);
    if (speaker) speeches.push({ pieces: [], length: 0, speaker, time, stamps: [] });
  }
  addTextUpTo(cue.body.end);
  return speeches;
}

function timedWords({ stamps, time, length }: Speech, skipped: number): TimedWord[] {
  const marks = [{ at: 0, seconds: time.start }, ...stamps, { at: length, seconds: time.end }];
  const isOrdered = marks.every(({ seconds }, at) => at === 0 || marks[at - 1]!.seconds <= seconds);
  if (stamps.length === 0 || !isOrdered) return [];
  return marks.slice(1).flatMap((next, position) => {
    const { at, seconds } = marks[position]!;
    const range = { start: Math.max(0, at - skipped), end: next.at - skipped };
    const isReal = range.start < range.end && seconds < next.seconds;
    return isReal ? { ...range, time: { start: seconds, end: next.seconds } } : [];
  });
}

export function addCues(
  fields: Fields,
  source: SourceText,
  cues: readonly Cue[],
  dialect: Dialect,
): void {
  const speeches = cues.flatMap((cue) => speechesIn(fields, source, cue, dialect));
  // Meeting software writes the speaker into the text: “Anna Keller: Hello”.
  const heads = headsOf(speeches.map(({ pieces }) => textOf(pieces)));
  speeches.forEach((speech, position) => {
    let { pieces, speaker } = speech;
    const head = heads[position];
    const label = head?.start === undefined ? head?.label : undefined;
    if (label) {
      const slice = slicerOf(pieces);
      speaker = fields.person('Speaker', slice(label.start, label.end)).text;
      pieces = slice(head!.length);
    }
    const words = timedWords(speech, label ? head!.length : 0);
    const options = {
      speaker,
      time: speech.time,
      words,
      settle: withoutNewEmptyLines(textOf(pieces)),
    };
    fields.add(fieldOf('Subtitles', pieces, options));
  });
}
