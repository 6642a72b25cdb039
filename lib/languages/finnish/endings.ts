import { endingsOf, type Rewrite, rewrites } from '../endings';
import { analysesOf, clearAnalysisOf } from './analyse';
import {
  CASE_ENDINGS,
  CLITIC,
  DOUBLE_GRADE,
  patternOf,
  SINGLE_GRADES,
  takesWeakStem,
  VOWEL,
  VOWELS,
} from './tables';

/** The stemmer leaves these illatives on a word, as it did when the name model was trained. */
const UNSTRIPPED = /^h[eyäö]n$/;
const FREQUENT_ENDINGS = CASE_ENDINGS.filter(({ name }) => takesWeakStem(name)).map(({ ending }) =>
  patternOf(ending),
);
const ROUGH_ENDING = new RegExp(
  String.raw`(?<=.{4})(?:${FREQUENT_ENDINGS.join('|')}|(?<=(${VOWEL}))\1n)$`,
);

/** Each rule that fits gives one more stem: *Matti* → *Mati-n*, *Lahti* → *Lahde-ssa*. */
const STEMS: Rewrite[] = [
  [/nen$/, 'se'],
  [/nen$/, 's'],
  [/nen$/, 'si'],
  DOUBLE_GRADE,
  ...SINGLE_GRADES,
  [/([aeiouyäölr])p([aeiouyäö])$/, '$1v$2'],
  [/([aeiouyäölr])k([aeiouyäö])$/, '$1$2'],
  [/e$/, 'ee'],
  [/([aeiouyäö])s$/, '$1kse'],
  [/([aeiouyäö])s$/, '$1$1'],
  [/vesi$/, 'vede'],
  [/vesi$/, 'vete'],
  [/([^aeiouyäö])$/, '$1i'],
];
/** Old Finnish words in -i, which end many names, have stems in -e. */
const E_STEM = /(?:mi|vi|ki|hti|ri|li|ni|pi)$/;

function spellingsOf(ending: string): string[] {
  const vowels = ending.includes('V') ? VOWELS : 'aä';
  return Array.from(vowels, (vowel) => ending.replace(/[AV]/, vowel));
}

export const endings = endingsOf({
  suffixes: CASE_ENDINGS.flatMap(({ ending }) => spellingsOf(ending)).filter(
    (suffix) => !UNSTRIPPED.test(suffix),
  ),
  clitic: CLITIC,
  analyse: (key) => analysesOf(key).flatMap(({ bases }) => bases),
  clearBaseOf: (key) => clearAnalysisOf(key)?.bases[0],
  uninflected: `maria sofia julia emilia olivia amalia cecilia juhani juhana johanna tapani kalle ville
    ulla milla camilla pernilla isabella daniella gabriella danielle michelle isabelle krista vanessa
    melissa aleksi helena elina karoliina pauliina marian`,
  stemsOfName(key) {
    const stems = rewrites(key, STEMS);
    if (!E_STEM.test(key)) return stems;
    const inI = [key, ...stems].filter((stem) => stem.endsWith('i'));
    return [...stems, ...inI.map((stem) => `${stem.slice(0, -1)}e`)];
  },
  roughStem: (key) => key.replace(ROUGH_ENDING, ''),
  // An i stands between a foreign name and its ending: *Smith-i-lle*.
  foreignNameOf: (stem) => stem.replace(/i$/, ''),
});
