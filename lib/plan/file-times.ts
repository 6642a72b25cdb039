// The times that a transcript's own file gives. They are on the document's timeline.
import { extentOf, overlaps, type Range, shifted } from '@/lib/model/range';
import type { Segment } from '@/lib/model/segment';
import { wordsOf } from '@/lib/text/words';

/** Whether each word in a range of `text` is touched by one of `words`. */
export function coversWords(text: string, range: Range, words: readonly Range[]): boolean {
  return (
    words.length > 0 &&
    wordsOf(text.slice(range.start, range.end)).every((each) =>
      words.some((word) => overlaps(word, shifted(each, range.start))),
    )
  );
}

/** When a range is spoken, if the times of its words cover it. */
export function wordTimeOf(segment: Segment, range: Range): Range | undefined {
  const timed = segment.words?.filter((word) => overlaps(word, range)) ?? [];
  if (!coversWords(segment.text, range, timed)) return undefined;
  return extentOf(timed.map(({ time }) => time));
}

/** When a range is spoken: by its words' times if they cover it, else all of its segment's. */
export function timeOf(segment: Segment, range: Range): Range | undefined {
  return wordTimeOf(segment, range) ?? segment.time;
}

export function hasOtherWords({ text }: Segment, { start, end }: Range): boolean {
  return /[\p{L}\p{N}]/u.test(text.slice(0, start) + text.slice(end));
}
