import type { TextRange } from '@/lib/model/mention';
import type { Range } from '@/lib/model/range';
import type { Segment } from '@/lib/model/segment';
import { fold, partsOf, wordsOf } from './words';

export interface Occurrence extends TextRange {
  segment: Segment;
}

/** Where each folded word stands, as the segment's words and the index among them. */
type WordIndex = Map<string, { segment: Segment; words: Range[]; at: number }[]>;

/** What may stand between the parts of a name in hidden text: `_`, `, ` or nothing. */
const MAX_HIDDEN_GAP = 2;

function indexWords(segments: readonly Segment[], split: (text: string) => Range[]): WordIndex {
  const index: WordIndex = new Map();
  for (const segment of segments) {
    const words = split(segment.text);
    words.forEach(({ start, end }, at) => {
      const key = fold(segment.text.slice(start, end));
      const places = index.get(key);
      if (places) places.push({ segment, words, at });
      else index.set(key, [{ segment, words, at }]);
    });
  }
  return index;
}

/** Any run of spaces equals any other, and so do the kinds of apostrophe and of hyphen. */
function comparable(text: string): string {
  return fold(text)
    .replace(/[’ʼ`´]/g, "'")
    .replace(/[\s\p{Pd}]+/gu, ' ')
    .replaceAll('. ', '.');
}

function findVisible(index: WordIndex, name: string): Occurrence[] {
  const nameWords = wordsOf(name);
  const first = nameWords[0];
  if (!first) return [];
  const last = nameWords.at(-1)!;
  const wanted = comparable(name.slice(first.start, last.end));
  const before = name.slice(0, first.start);
  const after = name.slice(last.end);
  return (index.get(fold(name.slice(first.start, first.end))) ?? []).flatMap(
    ({ segment, words, at }) => {
      let { start } = words[at]!;
      let end = words[at + nameWords.length - 1]?.end;
      if (end === undefined) return [];
      if (nameWords.length > 1 && comparable(segment.text.slice(start, end)) !== wanted) return [];
      if (segment.text.endsWith(before, start)) start -= before.length;
      if (segment.text.startsWith(after, end)) end += after.length;
      return { segment, segmentId: segment.id, start, end };
    },
  );
}

function findHidden(index: WordIndex, name: string): Occurrence[] {
  const wanted = partsOf(name)
    .map(({ start, end }) => fold(name.slice(start, end)))
    .join('');
  const found: Occurrence[] = [];
  for (let length = 1; length <= wanted.length; length++) {
    for (const { segment, words, at } of index.get(wanted.slice(0, length)) ?? []) {
      let matched = length;
      let last = at;
      while (matched < wanted.length) {
        const next = words[last + 1];
        if (!next || next.start - words[last]!.end > MAX_HIDDEN_GAP) break;
        const part = fold(segment.text.slice(next.start, next.end));
        if (!wanted.startsWith(part, matched)) break;
        matched += part.length;
        last++;
      }
      if (matched < wanted.length) continue;
      found.push({
        segment,
        segmentId: segment.id,
        start: words[at]!.start,
        end: words[last]!.end,
      });
    }
  }
  return found;
}

export type NameFinder = (name: string) => Occurrence[];

const finders = new WeakMap<readonly Segment[], NameFinder>();

/**
 * Finds a name as whole words, in any case. In hidden text it also finds it run together with
 * other things, as in `2014MariaKeller.wav`. The segments are indexed once.
 */
export function nameFinderFor(segments: readonly Segment[]): NameFinder {
  const known = finders.get(segments);
  if (known) return known;
  const visible = indexWords(
    segments.filter((segment) => !segment.hidden),
    wordsOf,
  );
  const hidden = indexWords(
    segments.filter((segment) => segment.hidden),
    partsOf,
  );
  const answers = new Map<string, Occurrence[]>();
  const finder: NameFinder = (name) => {
    const answer = answers.get(name) ?? [
      ...findVisible(visible, name),
      ...findHidden(hidden, name),
    ];
    answers.set(name, answer);
    return answer;
  };
  finders.set(segments, finder);
  return finder;
}
