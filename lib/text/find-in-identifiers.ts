import { shifted, type Range } from '@/lib/model/range';
import type { Segment } from '@/lib/model/segment';
import { addTo, occurrence, type Occurrence } from './occurrence';
import type { WordPiece, Pieces } from './spellings';
import { fold, partsOf, wordsOf } from './words';

interface Part extends Range, WordPiece {
  segment: Segment;
  next: Part | undefined;
}

/** Where each folded part stands. */
type PartIndex = Map<string, Part[]>;

/** What may stand between the parts of a name in hidden text: `_`, `, ` or nothing. */
const MAX_HIDDEN_GAP = 2;
/** In running text: an address, a path or a file name. */
const ADDRESS = /[@\\]|:\/\/|^www\.|\w\.[a-z][a-z\d]{2,3}\W*$/;
const MAY_HAVE_ADDRESS = /[@\\]|:\/\/|\w\.[a-z]/;
const PERCENT_ENCODED = /%[\da-f]{2}/i;

/** All of hidden text is cut into parts, and so are the addresses in visible text. */
function partsIn({ text, hidden }: Segment): Range[][] {
  if (hidden) return [partsOf(text)];
  if (!MAY_HAVE_ADDRESS.test(text)) return [];
  return [...text.matchAll(/\S+/g)]
    .filter(([item]) => ADDRESS.test(item))
    .map(({ 0: item, index }) => partsOf(item).map((part) => shifted(part, index)));
}

function indexParts(segments: readonly Segment[]): PartIndex {
  const index: PartIndex = new Map();
  for (const segment of segments) {
    for (const ranges of partsIn(segment)) {
      let last: Part | undefined;
      for (const { start, end } of ranges) {
        const key = fold(segment.text.slice(start, end));
        const part: Part = { segment, start, end, key, next: undefined };
        if (last) last.next = part;
        addTo(index, key, (last = part));
      }
    }
  }
  return index;
}

function findParts(index: PartIndex, name: string): Occurrence[] {
  const wanted = partsOf(name)
    .map(({ start, end }) => fold(name.slice(start, end)))
    .join('');
  const found: Occurrence[] = [];
  for (let length = 1; length <= wanted.length; length++) {
    for (const first of index.get(wanted.slice(0, length)) ?? []) {
      let matched = length;
      let last = first;
      while (matched < wanted.length) {
        const { next } = last;
        if (!next || next.start - last.end > MAX_HIDDEN_GAP) break;
        if (!wanted.startsWith(next.key, matched)) break;
        matched += next.key.length;
        last = next;
      }
      if (matched === wanted.length) found.push(occurrence(first.segment, first.start, last.end));
    }
  }
  return found;
}

/** Finds `J%C3%BCrgen%20Maas` in an address that someone has pasted. */
function findEncoded(segments: readonly Segment[], name: string): Occurrence[] {
  const words = wordsOf(name).map(({ start, end }) => name.slice(start, end));
  if (segments.length === 0 || words.length === 0) return [];
  const spelled = words
    .map(
      (word) =>
        `(?:${word}|${encodeURIComponent(word)}|${encodeURIComponent(word.normalize('NFD'))})`,
    )
    .join('(?:%[\\da-f]{2}|[-_.+]){0,2}');
  const pattern = new RegExp(`(?<=^|\\P{L}|%[\\da-f]{2})${spelled}(?!\\p{L})`, 'giu');
  return segments.flatMap((segment) =>
    Array.from(segment.text.matchAll(pattern), ({ 0: match, index }) =>
      occurrence(segment, index, index + match.length),
    ),
  );
}

function percentDecoded(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    new TextDecoder().decode(Uint8Array.from(run.slice(1).split('%'), (hex) => parseInt(hex, 16))),
  );
}

/** Finds a name where it is run together with other things, as in `2014MariaKeller.wav`. */
export function identifierFinder(segments: readonly Segment[]): {
  find(name: string): Occurrence[];
  pieces: Pieces[];
} {
  const index = indexParts(segments);
  const encoded = segments.filter(({ text }) => PERCENT_ENCODED.test(text));
  const decoded = encoded.map((each): Segment => {
    return { ...each, hidden: true, text: percentDecoded(each.text) };
  });
  return {
    find: (name) => [...findParts(index, name), ...findEncoded(encoded, name)],
    pieces: [index, indexParts(decoded)],
  };
}
