import type { Range } from '@/lib/model/range';
import type { Segment } from '@/lib/model/segment';
import { addTo, occurrence, type Occurrence } from './occurrence';
import type { WordPiece, Pieces } from './spellings';
import { fold, hasCapital, wordsOf } from './words';

/** A word, and the next one of the same speaker on the same tier. */
interface Word extends Range, WordPiece {
  segment: Segment;
  next: Word | undefined;
}

/** What transcribers put inside a word for length, overlap, pitch and left-out sounds. */
const MARKS = /[:ː()[\]⌈⌉⌊⌋^↑↓=°]/g;
const ONLY_MARKS = new RegExp(`^${MARKS.source}+$`);
/** After a longer silence, the next segment does not carry on a name. */
const MAX_PAUSE_SECONDS = 3;

const textOf = ({ segment, start, end }: Word): string => segment.text.slice(start, end);

/** Any run of spaces equals any other, and so do the kinds of apostrophe and of hyphen. */
function comparable(gap: string): string {
  return fold(gap)
    .replace(MARKS, '')
    .replace(/[’ʼ`´]/g, "'")
    .replace(/[\s\p{Pd}_+]+/gu, ' ')
    .replaceAll('. ', '.');
}

/** What stands between two words, with `seam` where one segment ends and the next begins. */
function gapAfter({ segment, end }: Word, next: Word, seam: string): string {
  if (next.segment === segment) return segment.text.slice(end, next.start);
  return segment.text.slice(end) + seam + next.segment.text.slice(0, next.start);
}

/** Whether the word goes on in the next: `Ma:ria`, or `Ma` and `ria` in two events. */
function goesOn(word: Word): boolean {
  const { next, segment } = word;
  if (!next) return false;
  if (next.segment === segment) {
    return segment.text[word.end] !== ' ' && ONLY_MARKS.test(gapAfter(word, next, ''));
  }
  return !segment.role && gapAfter(word, next, '') === '' && !hasCapital(textOf(next));
}

function followsSoon(before: Segment, after: Segment): boolean {
  return !before.time || !after.time || after.time.start - before.time.end <= MAX_PAUSE_SECONDS;
}

function indexWords(segments: readonly Segment[]) {
  const all = new Map<string, Word[]>();
  const unfinished = new Map<string, Word[]>();
  const lastOnTier = new Map<string, Word>();
  for (const segment of segments) {
    const tier = `${segment.tier}\0${segment.speaker}`;
    let last = lastOnTier.get(tier);
    if (last && !followsSoon(last.segment, segment)) last = undefined;
    for (const { start, end } of wordsOf(segment.text)) {
      const key = fold(segment.text.slice(start, end));
      const word: Word = { segment, start, end, key, next: undefined };
      addTo(all, key, word);
      if (last) last.next = word;
      const isOpening = last && (last.segment === segment || hasCapital(textOf(last)));
      if (last && isOpening && goesOn(last)) addTo(unfinished, last.key, last);
      last = word;
    }
    if (last) lastOnTier.set(tier, last);
  }
  return { all, unfinished };
}

/** The words from `first` on that spell out `wanted`, if they do. */
function spelling(
  first: Word,
  wanted: readonly { word: string; gap: string }[],
): Word[] | undefined {
  const matched: Word[] = [];
  let current: Word | undefined = first;
  for (const { word, gap } of wanted) {
    const previous = matched.at(-1);
    if (!current || (previous && comparable(gapAfter(previous, current, ' ')) !== gap))
      return undefined;
    for (let rest = word; rest; current = current.next) {
      if (!current || !rest.startsWith(current.key)) return undefined;
      rest = rest.slice(current.key.length);
      if (rest && !goesOn(current)) return undefined;
      matched.push(current);
    }
  }
  return matched;
}

/**
 * Finds a name as whole words in visible text. One that runs over the end of a subtitle or is
 * spread over the intervals of a word tier gives an occurrence in each segment.
 */
export function speechFinder(segments: readonly Segment[]): {
  find(name: string): Occurrence[];
  pieces: Pieces;
} {
  const { all, unfinished } = indexWords(segments.filter(({ hidden }) => !hidden));
  function find(name: string): Occurrence[] {
    const words = wordsOf(name);
    if (words.length === 0) return [];
    const wanted = words.map(({ start, end }, at) => ({
      word: fold(name.slice(start, end)),
      gap: comparable(name.slice(words[at - 1]?.end ?? start, start)),
    }));
    const before = name.slice(0, words[0]!.start);
    const after = name.slice(words.at(-1)!.end);
    const opening = wanted[0]!.word;
    const beginnings = Array.from({ length: opening.length }, (_, length) =>
      length > 0 ? unfinished.get(opening.slice(0, length)) : all.get(opening),
    );
    return beginnings.flatMap((firsts = []) =>
      firsts.flatMap((first) => {
        const found: Occurrence[] = [];
        for (const { segment, start, end } of spelling(first, wanted) ?? []) {
          if (found.at(-1)?.segment === segment) found.at(-1)!.end = end;
          else found.push(occurrence(segment, start, end));
        }
        const [head, tail] = [found[0], found.at(-1)];
        if (head?.segment.text.endsWith(before, head.start)) head.start -= before.length;
        if (tail?.segment.text.startsWith(after, tail.end)) tail.end += after.length;
        return found;
      }),
    );
  }
  return { find, pieces: all };
}
