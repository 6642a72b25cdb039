// Puts a Finnish ending on a word or on a label.
import { type Rewrite, rewritten } from '../endings';
import {
  CASE_ENDINGS,
  DOUBLE_GRADE,
  type FinnishEnding,
  IRREGULAR,
  SINGLE_GRADES,
  takesWeakStem,
} from './tables';

interface Stems {
  strong: string;
  weak: string;
  partitive: string;
  illative: string;
  hasBackVowels: boolean;
}

/** The cases whose ending is the same on every stem. The partitive and the illative vary with it. */
const ENDINGS = new Map(
  CASE_ENDINGS.filter(({ name }) => name !== 'Par' && name !== 'Ill').map(({ name, ending }) => [
    name,
    ending,
  ]),
);
const [GEMINATE] = DOUBLE_GRADE;
const WEAKENED: Rewrite[] = [DOUBLE_GRADE, ...SINGLE_GRADES, [/(?<=i)k(?=ä$)/, '']];
/** Names weaken a single consonant only where they are ordinary words too. */
const GRADED_NAME = /(?:ranta|lehto|aalto|pelto|kaupunki|sinki|satu|lanti|hollanti|lintu|virta)$/i;

/** How the name of a label's last letter or number ends: its partitive and its illative. */
const SPOKEN_ENDS: [RegExp, string, string][] = [
  [/A$/, 'ta', 'han'],
  [/[HKOÅ]$/, 'ta', 'hon'],
  [/[QU]$/, 'ta', 'hun'],
  [/[IJ]$/, 'tä', 'hin'],
  [/Y$/, 'tä', 'hyn'],
  [/Ä$/, 'tä', 'hän'],
  [/Ö$/, 'tä', 'hön'],
  [/[FLMNRSX479]$/, 'ää', 'ään'],
  [/(?:Z|8|00)$/, 'aa', 'aan'],
  [/[26]$/, 'ta', 'een'],
  [/3$/, 'a', 'een'],
  [/[015]$/, 'tä', 'een'],
  [/$/, 'tä', 'hen'],
];

function hasBackVowels(word: string): boolean {
  // The last part of a compound decides, and e and i count for neither side.
  return /[aou][^äöy]*$/i.test(word.replace(/^.*[- ]/, '').replace(/y$/, 'i'));
}

/** Whether the word has a consonant that some names weaken and others do not. */
export function hasUnsureGrade(name: string): boolean {
  const key = name.toLowerCase();
  if (GEMINATE.test(key) || GRADED_NAME.test(key)) return false;
  return /[^s][kpt][aeiouyäö]$/.test(key) && !IRREGULAR.some(([end]) => key.endsWith(end));
}

function weakened(stem: string, isName: boolean): string {
  return rewritten(stem, !isName || GRADED_NAME.test(stem) ? WEAKENED : [DOUBLE_GRADE]);
}

function regularStems(word: string, isName: boolean): [string, string, string] {
  const [, root, end] = /^(.+?)(nen|(?<=[aeiouyäö])s)$/.exec(word) ?? [];
  if (root) {
    const stem = root + (end === 'nen' ? 'se' : 'kse');
    return [stem, stem, `${root}stA`];
  }
  if (!/[aeiouyäöé]$/.test(word)) return [`${word}i`, `${word}i`, `${word}iA`];
  const isLong = /(?:([aeiouyäö])\1|[aeouäö]i|[ao]u|uo|yö|ie|io|iö)$/.test(word);
  return [word, weakened(word, isName), word + (isLong ? 'tA' : 'A')];
}

function stemsOfWord(word: string, isName: boolean): Stems {
  const irregular = IRREGULAR.find(([end]) => word.toLowerCase().endsWith(end));
  // The first letter of the irregular end stays as it is, since it may be the capital.
  const swap = (end: string): string => word.slice(0, 1 - irregular![0].length) + end.slice(1);
  const [strong, weak, partitive] = irregular
    ? [swap(irregular[1]), swap(irregular[2]), swap(irregular[3])]
    : regularStems(word, isName);
  const vowel = strong.at(-1)!;
  const isLong = /(?:([aeiouyäö])\1|[aeouäö]i|[ao]u|uo|yö|ie)$/.test(strong);
  const isContracted =
    /[aeiouyäö][^aeiouyäö]*.([aeiouyäö])\1$/.test(strong) && !/maa$/.test(strong);
  const illative = strong + (isContracted ? 'seen' : `${isLong ? 'h' : ''}${vowel}n`);
  return {
    strong,
    weak,
    partitive,
    illative,
    hasBackVowels: hasBackVowels(irregular?.[0] ?? word),
  };
}

function withEnding(base: string, stems: Stems, ending: FinnishEnding): string {
  const { case: name, possessive, clitic = '' } = ending;
  let word = (takesWeakStem(name) ? stems.weak : stems.strong) + (ENDINGS.get(name) ?? '');
  if (name === 'Nom') word = base;
  if (name === 'Par') word = stems.partitive;
  if (name === 'Ill') word = stems.illative;
  if (possessive) {
    if (name === 'Nom' || name === 'Gen') word = stems.strong;
    word = word.replace(name === 'Ill' ? /n$/ : /(?<=ks)i$/, name === 'Tra' ? 'e' : '');
    const lengthens = possessive === 'Vn' && ENDINGS.has(name);
    word += lengthens ? `${word.at(-1)}n` : possessive.replace('Vn', 'nsA');
  }
  // The root may have a capital A or O of its own, so only what follows it is harmonised.
  let root = 0;
  while (root < base.length && base[root] === word[root]) root++;
  const [a, o] = stems.hasBackVowels ? 'ao' : 'äö';
  return word.slice(0, root) + (word.slice(root) + clitic).replace(/A/g, a!).replace(/O/g, o!);
}

export function inflectFinnish(word: string, ending: FinnishEnding, isName = false): string {
  return withEnding(word, stemsOfWord(word, isName), ending);
}

/** `A:lle`, `B:llä`, `Name#2:ta`: the ending follows a colon, and agrees with the label as spoken. */
export function inflectFinnishLabel(label: string, ending: FinnishEnding): string {
  const [, partitive, illative] = SPOKEN_ENDS.find(([end]) => end.test(label))!;
  const stems = { strong: '', weak: '', partitive, illative };
  const suffix = withEnding('', { ...stems, hasBackVowels: partitive.endsWith('a') }, ending);
  return suffix ? `${label}:${suffix}` : label;
}
