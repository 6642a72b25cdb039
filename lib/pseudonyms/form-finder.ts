import { morphologyOf } from '@/lib/languages';
import { memoised } from '@/lib/model/memoised';
import type { Segment } from '@/lib/model/segment';
import { isCyrillic, keysIn, wordKey } from '@/lib/text/keys';
import { addTo, type Occurrence, occurrence } from '@/lib/text/occurrence';
import { memoisedForRecent } from '@/lib/text/recent';
import { spellingsOf } from '@/lib/text/resemblance';
import { hasCapital, wordsOf } from '@/lib/text/words';
import { nameWordIn } from './name-match';
import { matchKeysOf, withoutEnding } from './name-words';

/** Finds a name in any inflected form and spelling, the plain one included. */
export type FormFinder = (name: string) => Occurrence[];

interface Word extends Occurrence {
  key: string;
  next?: Word;
}

/**
 * A shorter word would match the forms of too many other words, so it counts only as it is spelled.
 */
const MIN_LETTERS = 3;
const BETWEEN_WORDS = /^[\s.'’\p{Pd}]{1,3}$/u;

function wordsByKey(segments: readonly Segment[]): Map<string, Word[]> {
  const words = new Map<string, Word[]>();
  for (const segment of segments.filter(({ role }) => role !== 'tag' && role !== 'sound')) {
    let last: Word | undefined;
    for (const { start, end } of wordsOf(segment.text)) {
      const key = wordKey(segment.text.slice(start, end));
      const word: Word = { segment, segmentId: segment.id, start, end, key };
      if (last && BETWEEN_WORDS.test(segment.text.slice(last.end, start))) last.next = word;
      addTo(words, key, word);
      last = word;
    }
  }
  return words;
}

function finderFor(words: ReadonlyMap<string, Word[]>, language: string): FormFinder {
  const { basesOf } = morphologyOf(language);
  const indexBy = (
    keys: string[],
    matchKeys: (base: string) => string[],
  ): Map<string, string[]> => {
    const index = new Map<string, string[]>();
    for (const key of keys)
      for (const matchKey of basesOf(key).flatMap(matchKeys)) addTo(index, matchKey, key);
    return index;
  };
  // Most words of a text are never asked for, so they are analysed a first letter at a time.
  const byInitial = new Map<string, string[]>();
  for (const key of words.keys()) addTo(byInitial, spellingsOf(key).at(-1)![0] ?? '', key);
  const bySpelling = memoised((initial) => indexBy(byInitial.get(initial) ?? [], spellingsOf));
  const bySound = memoised((alphabet) => {
    const keys = [...words.keys()].filter((key) => isCyrillic(key) === (alphabet === 'Cyrillic'));
    return indexBy(keys, (base) => matchKeysOf(base, 'found').slice(-1));
  });
  const formsOf = memoised((key): Set<string> => {
    if (key.length < MIN_LETTERS || /\d/.test(key)) return new Set([key]);
    const spelt = bySpelling(spellingsOf(key).at(-1)![0] ?? '');
    const sounded = bySound(isCyrillic(key) ? 'Latin' : 'Cyrillic');
    const matchKeys = matchKeysOf(key, 'wanted');
    return new Set(
      matchKeys.flatMap((matchKey) => [
        ...(spelt.get(matchKey) ?? []),
        ...(sounded.get(matchKey) ?? []),
      ]),
    );
  });

  return memoised((name) => {
    const [first = [], ...rest] = keysIn(withoutEnding(name)).map(formsOf);
    return [...first]
      .flatMap((key) => words.get(key) ?? [])
      .flatMap((word) => {
        let last: Word | undefined = word;
        for (const forms of rest)
          last = last?.next && forms.has(last.next.key) ? last.next : undefined;
        return last ? occurrence(word.segment, word.start, last.end) : [];
      });
  });
}

const indexed = memoisedForRecent((segments: readonly Segment[]) => {
  const words = wordsByKey(segments);
  return {
    finder: memoised((language) => finderFor(words, language)),
    matchKeys: memoised((language) => {
      const matchKeys = new Set<string>();
      for (const key of words.keys())
        for (const matchKey of nameWordIn(language)(key).asForm) matchKeys.add(matchKey);
      return matchKeys;
    }),
  };
});

/** The segments are indexed once for each language. */
export function formFinderFor(segments: readonly Segment[], language: string): FormFinder {
  return indexed(segments).finder(language);
}

/** The match keys of every dictionary form that a word of the segments may have. */
export function matchKeysIn(segments: readonly Segment[], language: string): ReadonlySet<string> {
  return indexed(segments).matchKeys(language);
}

/**
 * Whether a segment is all in lower case, as speech-to-text writes it. A small letter then says
 * nothing against a name.
 */
export function isUncased({ text, role }: Segment): boolean {
  return !role && !hasCapital(text);
}

/** Whether a form is written as the name would be: *Ainon*, but not *ainoa*. */
export function isWrittenAs(name: string, { segment, start, end }: Occurrence): boolean {
  const written = segment.text.slice(start, /^\p{Lu}/u.test(name) ? start + 1 : end);
  return !hasCapital(name) || hasCapital(written) || isUncased(segment);
}
