// The endings and stems of Finnish, which analysing, inflecting and stemming all read.
import type { Rewrite } from '../endings';

export type FinnishCase =
  'Nom' | 'Gen' | 'Par' | 'Ess' | 'Tra' | 'Ine' | 'Ela' | 'Ill' | 'Ade' | 'Abl' | 'All';

/** In the suffixes, `A` is a or ä and `O` is o or ö, by vowel harmony. */
export interface FinnishEnding {
  case: FinnishCase;
  possessive?: string;
  clitic?: string;
  plural?: boolean;
}

export const VOWELS = 'aeiouyäö';
export const VOWEL = `[${VOWELS}]`;

/**
 * In an ending, `A` is a or ä, and `V` repeats the vowel that `after` captures. `after` is what the
 * stem ends in, and any vowel if left out. Of two endings that fit a word, the likelier comes first.
 */
export const CASE_ENDINGS: readonly { name: FinnishCase; ending: string; after?: string }[] = [
  { name: 'Ine', ending: 'ssA' },
  { name: 'Ade', ending: 'llA' },
  { name: 'Abl', ending: 'ltA' },
  { name: 'All', ending: 'lle' },
  { name: 'Ela', ending: 'stA' },
  { name: 'Tra', ending: 'ksi' },
  { name: 'Ill', ending: 'seen', after: 'aa|ee|ii|oo|uu|ää' },
  { name: 'Ill', ending: 'hVn', after: `${VOWEL}(${VOWEL})` },
  { name: 'Ill', ending: 'Vn', after: `(${VOWEL})` },
  { name: 'Gen', ending: 'n' },
  { name: 'Ess', ending: 'nA' },
  { name: 'Par', ending: 'ttA', after: 'e' },
  { name: 'Par', ending: 'tA', after: `${VOWEL}{2}|[snrl]` },
  { name: 'Par', ending: 'A' },
];
const WEAK_CASES: readonly FinnishCase[] = ['Gen', 'Ine', 'Ela', 'Ade', 'Abl', 'All', 'Tra'];
export const CLITIC = /(?:kin|k(?:aa|ää)n|h[aä]n|k[oö]|p[aä])$/;

/** Consonant gradation that every word has: *Matti* → *Mati-n*. */
export const DOUBLE_GRADE: Rewrite = [/([kpt])\1(?=[aeiouyäö]$)/, '$1'];
/** Gradation that ordinary words have, but only some names: *Helsinki* → *Helsingi-ssä*. */
export const SINGLE_GRADES: readonly Rewrite[] = [
  [/nk(?=[aeiouyäö]$)/, 'ng'],
  [/([lnr])t(?=[aeiouyäö]$)/, '$1$1'],
  [/mp(?=[aeiouyäö]$)/, 'mm'],
  [/(?<=[aeiouyäöh])t(?=[aeiouyäö]$)/, 'd'],
];

/** Word ends whose stems follow no rule: the strong stem, the weak stem and the partitive. */
export const IRREGULAR: readonly (readonly [string, string, string, string])[] = [
  ['mäki', 'mäke', 'mäe', 'mäkeä'],
  ['joki', 'joke', 'joe', 'jokea'],
  ['järvi', 'järve', 'järve', 'järveä'],
  ['niemi', 'nieme', 'nieme', 'niemeä'],
  ['lahti', 'lahte', 'lahde', 'lahtea'],
  ['saari', 'saare', 'saare', 'saarta'],
  ['vuori', 'vuore', 'vuore', 'vuorta'],
  ['koski', 'koske', 'koske', 'koskea'],
  ['lampi', 'lampe', 'lamme', 'lampea'],
  ['salmi', 'salme', 'salme', 'salmea'],
  ['nurmi', 'nurme', 'nurme', 'nurmea'],
  ['suomi', 'suome', 'suome', 'suomea'],
  ['vesi', 'vete', 'vede', 'vettä'],
  ['kangas', 'kankaa', 'kankaa', 'kangasta'],
  ['rinne', 'rintee', 'rintee', 'rinnettä'],
  ['laine', 'lainee', 'lainee', 'lainetta'],
  ['tampere', 'tamperee', 'tamperee', 'tamperetta'],
  ['alue', 'aluee', 'aluee', 'aluetta'],
  ['tunniste', 'tunnistee', 'tunnistee', 'tunnistetta'],
  ['turku', 'turku', 'turu', 'turkua'],
  ['vanhempi', 'vanhempa', 'vanhemma', 'vanhempaa'],
  ['lapsi', 'lapse', 'lapse', 'lasta'],
  ['veli', 'velje', 'velje', 'veljeä'],
  ['mies', 'miehe', 'miehe', 'miestä'],
  ['poika', 'poika', 'poja', 'poikaa'],
  ['tytär', 'tyttäre', 'tyttäre', 'tytärtä'],
  ['sisar', 'sisare', 'sisare', 'sisarta'],
  ['tuomioistuin', 'tuomioistuime', 'tuomioistuime', 'tuomioistuinta'],
  ['alku', 'alku', 'alu', 'alkua'],
];

export function takesWeakStem(name: FinnishCase): boolean {
  return WEAK_CASES.includes(name);
}

/** An ending as the source of a regular expression. */
export function patternOf(ending: string): string {
  return ending.replace('A', '[aä]').replace('V', String.raw`\1`);
}
