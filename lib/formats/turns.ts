import type { Range } from '@/lib/model/range';
import { secondsOf } from './clock';
import { fieldOf, type Field, type Fields } from './patch/fields';
import { slicerOf } from './patch/pieces';
import { textOf, type Piece } from './patch/source-text';
import { headsOf } from './turn-heads';

export interface Paragraph {
  pieces: Piece[];
  /** Set where this is a line that carries on the one before: the line break between the two. */
  joint?: Piece;
}

/** The f4 and f5 programs put the time at which a turn ends after it. */
const END_STAMP = / ?#\d\d:\d\d:\d\d-\d#\s{0,9}$/;
/** Lines are joined up to about this length, so that unbroken text still comes in segments. */
const MAX_JOINED_CHARACTERS = 4000;

/** Gives fields the time from the stamp before them to the stamp after them. */
function createClock() {
  let since: number | undefined;
  let waiting: Field[] = [];
  return {
    include: (field: Field) => waiting.push(field),
    reach(seconds: number, assumedStart?: number): void {
      const start = since ?? assumedStart;
      // Two turns can begin within one second. Both then last until the next stamp.
      if (seconds === start) return;
      const time: Range | undefined =
        start !== undefined && start < seconds ? { start, end: seconds } : undefined;
      for (const field of waiting) field.time = time;
      waiting = [];
      since = seconds;
    },
  };
}

/**
 * Adds running text. In a transcript, a speaker's label becomes a field of its own: it is not
 * spoken, so hiding it must not hum the turn.
 */
export function addTurns(fields: Fields, paragraphs: readonly Paragraph[]): void {
  const texts = paragraphs.map(({ pieces }) => textOf(pieces));
  const heads = headsOf(texts);
  const clock = createClock();
  let speaker: string | undefined;
  let statedEnd: number | undefined;
  let open: Field | undefined;

  paragraphs.forEach(({ pieces, joint }, position) => {
    const head = heads[position];
    const endStamp = END_STAMP.exec(texts[position]!);
    let words = pieces;
    if (head || endStamp) {
      const slice = slicerOf(pieces);
      words = slice(head?.length ?? 0, endStamp?.index);
      if (head?.label) fields.person('Speaker', slice(head.label.start, head.label.end));
    }
    if (head?.label || head?.length === 0) speaker = head.label?.text;
    if (head?.start !== undefined) {
      if (statedEnd !== undefined) clock.reach(statedEnd);
      clock.reach(head.start);
      statedEnd = head.end;
    }

    const text = textOf(words);
    if (!text.trim()) {
      open = undefined;
    } else if (open && joint && !head && open.text.length < MAX_JOINED_CHARACTERS) {
      open.places[0]!.push(joint, ...words);
      open.text += joint.text + text;
    } else {
      open = fields.add(fieldOf('Text', words, { speaker }));
      clock.include(open);
    }
    if (endStamp) {
      clock.reach(secondsOf(endStamp[0]), 0);
      open = undefined;
    }
  });
  if (statedEnd !== undefined) clock.reach(statedEnd);
}
