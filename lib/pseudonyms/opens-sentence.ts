import type { Range } from '@/lib/model/range';
import type { Content, Segment } from '@/lib/model/segment';
import { memoisedForRecent } from '@/lib/text/recent';
import { hasCapital } from '@/lib/text/words';

const CONTEXT_CHARACTERS = 60;
/** A full stop does not count after a title, an initial or a number. */
const SENTENCE_START =
  /(?:^|(?<!(?:^|\P{L})\p{Lu}\p{L}{0,2}|\d|\.\p{L})[.!?]["”’»]?\s+)["“„«‘(\s–—-]*$/u;
const ABBREVIATION = /(?<!\p{L})\p{L}{1,3}\. $/u;
const UNFINISHED = /[\p{L},]\s*$/u;

/** The subtitles and utterances that carry on a sentence of the one before. */
const continuationsIn = memoisedForRecent(({ segments }: Content) => {
  const last = new Map<string, Segment>();
  const continuations = new Set<Segment>();
  for (const segment of segments.filter(({ time }) => time)) {
    const previous = last.get(segment.tier);
    if (previous && previous.speaker === segment.speaker && UNFINISHED.test(previous.text)) {
      continuations.add(segment);
    }
    last.set(segment.tier, segment);
  }
  return continuations;
});

/** Whether what takes the range's place needs a capital. */
export function opensSentence(content: Content, segment: Segment, { start, end }: Range): boolean {
  const { text, role } = segment;
  const own = text.slice(start, end);
  if (own === text || role === 'word' || /^\p{Ll}/u.test(own) || !hasCapital(text)) return false;
  if (start === 0) return !continuationsIn(content).has(segment);
  const from = Math.max(0, start - CONTEXT_CHARACTERS);
  // Where the context is cut short, its start is not the segment's.
  const before = (from > 0 ? 'x' : '') + text.slice(from, start);
  return SENTENCE_START.test(before) && !(/^\P{L}/u.test(own) && ABBREVIATION.test(before));
}
