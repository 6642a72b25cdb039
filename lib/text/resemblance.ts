// Words that are spelled differently, and may still be one. Its table of transliterations is large,
// so pages that only list the languages must not come to import this file.
import anyAscii from 'any-ascii';
import { memoised } from '@/lib/model/memoised';
import { isCyrillic } from './keys';
import { fold } from './words';

/** Spellings that languages and romanisations use for one sound. */
const SOUNDS: [RegExp, string][] = [
  [/[^a-z\d]/g, ''],
  [/tsch|tsh|tch|(?<!s)ch/g, 'C'],
  [/sch|sh/g, 's'],
  [/zh/g, 'z'],
  [/kh/g, 'h'],
  [/ph/g, 'f'],
  [/th/g, 't'],
  [/x/g, 'ks'],
  [/[cq]/g, 'k'],
  [/w/g, 'v'],
  [/[yj]/g, 'i'],
  [/(\D)\1+/g, '$1'],
];
const MIN_STEM = 4;
const MIN_NAME_STEM = 3;
/** How many letters at the end of a name inflection may change. */
const MAX_ENDING = 2;
const LETTERS_PER_EDIT = 5;
const NAME_LETTERS_PER_EDIT = 3;
const MAX_COMPARED = 40;
const MAX_REMEMBERED = 50_000;

/** A word by its sound, roughly: the same for *Ульяна*, *Ulyana* and *Ulljana*. */
export const skeletonOf = memoised((word) => {
  const ascii = anyAscii(fold(word)).toLowerCase();
  return SOUNDS.reduce((text, [spelling, sound]) => text.replace(spelling, sound), ascii);
}, MAX_REMEMBERED);

/** The ways in which a key is typed without its accents: *muller* and *mueller* for *müller*. */
export function spellingsOf(key: string): string[] {
  if (isCyrillic(key) || !/[^\0-\x7f]/.test(key) || !/\p{sc=Latin}/u.test(key)) return [key];
  return [...new Set([key, anyAscii(key), anyAscii(key.replace(/[äöü]/g, '$&e'))])];
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + Number(a[i] !== b[j])));
    }
    row = next;
  }
  return row[b.length]!;
}

/**
 * Whether two skeletons are forms of one word. Where both are written as names, less is enough:
 * *Maria* resembles *Marian*, but not *market*.
 */
export function resembles(a: string, b: string, asNames: boolean): boolean {
  if (a === b) return a !== '';
  if (a[0] !== b[0] || /\d/.test(a + b)) return false;
  const shorter = Math.min(a.length, b.length);
  let stem = 0;
  while (stem < shorter && a[stem] === b[stem]) stem++;
  const sharesStem = asNames
    ? stem >= Math.max(MIN_NAME_STEM, shorter - MAX_ENDING)
    : stem === shorter && stem >= MIN_STEM;
  if (sharesStem) return true;
  const edits = Math.floor(shorter / (asNames ? NAME_LETTERS_PER_EDIT : LETTERS_PER_EDIT));
  if (shorter < MIN_STEM || shorter > MAX_COMPARED) return false;
  return Math.abs(a.length - b.length) <= edits && editDistance(a, b) <= edits;
}
