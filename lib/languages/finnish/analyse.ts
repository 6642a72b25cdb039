// Takes a Finnish word apart. All words here are keys: folded, and so in lower case.
import { memoised } from '@/lib/model/memoised';
import { MIN_STEM_LETTERS, type Rewrite, rewrites } from '../endings';
import {
  CASE_ENDINGS,
  CLITIC,
  type FinnishCase,
  type FinnishEnding,
  IRREGULAR,
  patternOf,
  takesWeakStem,
  VOWEL,
} from './tables';

export interface FinnishAnalysis extends FinnishEnding {
  /** What the dictionary form may be, the likeliest first. */
  bases: string[];
}

const POSSESSIVE = /(?:ni|si|ns[aä]|mme|nne)$/;
/** The other possessive of the third person: *Virtasella-an*. */
const LENGTHENED = /(?<=(?:ss|st|ll|lt|ks|n)([aäe]))\1n$/;

/** Each case with the pattern of its ending, alone and before a possessive suffix. */
const CASES = CASE_ENDINGS.map(({ name, ending, after = VOWEL }) => {
  const endingIn = (end: string): RegExp => new RegExp(`(?<=${after})${patternOf(end)}$`);
  // Before a possessive suffix the genitive has no ending, and the illative loses its n.
  const possessed: Partial<Record<FinnishCase, RegExp>> = {
    Gen: /(?!)/,
    Tra: /kse$/,
    Ill: endingIn(ending.slice(0, -1)),
  };
  const alone = endingIn(ending);
  return { name, alone, possessed: possessed[name] ?? alone };
});

/** Consonant gradation, undone: *Mati-n* → *Matti*, *Helsingi-ssä* → *Helsinki*. */
const STRENGTHENED: Rewrite[] = [
  [/ng(?=.$)/, 'nk'],
  [/d(?=.$)/, 't'],
  [/(?<=[aeiouyäölnrm])([kpt])(?=.$)/, '$1$1'],
  [/([lnr])\1(?=.$)/, '$1t'],
  [/mm(?=.$)/, 'mp'],
  [/v(?=.$)/, 'p'],
];
/** From a stem in a vowel to a dictionary form that ends otherwise. */
const DICTIONARY_ENDS: Rewrite[] = [
  [/kse$/, 's'],
  [/([aei])\1$/, '$1s'],
  [/ee$/, 'e'],
  [/(?<=[^aeiouyäö])i$/, ''],
  [/(?<=[mvrlnht])e$/, 'i'],
];

function basesOfStem(stem: string, name: FinnishCase): string[] {
  const irregular = IRREGULAR.flatMap(([base, strong, weak]) => {
    const end = takesWeakStem(name) ? weak : strong;
    return stem.endsWith(end) && (base !== 'alku' || stem === end)
      ? stem.slice(0, -end.length) + base
      : [];
  });
  const inNen = name === 'Par' ? /(?<=..[aeiouyäö])s$/ : /(?<=..[aeiouyäö])se$/;
  const graded = takesWeakStem(name) ? rewrites(stem, STRENGTHENED) : [];
  // No Finnish word ends in these weak grades by itself.
  const plain = /(?:ng|hd).$/.test(stem) ? [...graded, stem] : [stem, ...graded];
  const others = plain.flatMap((each) => rewrites(each, DICTIONARY_ENDS));
  const likely = /kse$/.test(stem) ? others : rewrites(stem, [[inNen, 'nen']]);
  return [...new Set([...irregular, ...likely, ...plain, ...others])];
}

function harmonic(suffix: string): string {
  return suffix.replace(/[aä]/g, 'A').replace(/[oö]/g, 'O');
}

function caseAnalyses(word: string, possessive?: string): FinnishAnalysis[] {
  const analyses = CASES.flatMap(({ name, alone, possessed }): FinnishAnalysis[] => {
    const stem = word.replace(possessive ? possessed : alone, '');
    if (stem === word || stem.length < MIN_STEM_LETTERS) return [];
    const analysis = { case: name, possessive, bases: basesOfStem(stem, name) };
    if (!/..[aeiouyäö]si$/.test(stem)) return [analysis];
    return [analysis, { ...analysis, plural: true, bases: [stem.replace(/si$/, 'nen')] }];
  });
  for (const [base, , , partitive] of IRREGULAR) {
    // Eskolasta is no compound of lapsi.
    if (!word.endsWith(partitive) || /[^n]lasta$/.test(word)) continue;
    analyses.unshift({ case: 'Par', possessive, bases: [word.slice(0, -partitive.length) + base] });
  }
  if (possessive) return analyses;
  const family = /(?<=..[aeiouyäö])s(?:(et)|ten)$/.exec(word);
  if (!family) return analyses;
  const bases = [`${word.slice(0, family.index)}nen`];
  return [{ case: family[1] ? 'Nom' : 'Gen', plural: true, bases }, ...analyses];
}

function analysesWithoutClitic(word: string): FinnishAnalysis[] {
  const lengthened = word.replace(LENGTHENED, '');
  const analyses = [
    ...(lengthened === word ? [] : caseAnalyses(lengthened, 'Vn')),
    ...caseAnalyses(word),
  ];
  const suffix = POSSESSIVE.exec(word);
  if (!suffix || suffix.index < MIN_STEM_LETTERS) return analyses;
  const [rest, possessive] = [word.slice(0, suffix.index), harmonic(suffix[0])];
  const bare: FinnishAnalysis = { case: 'Nom', possessive, bases: basesOfStem(rest, 'Nom') };
  return [...analyses, ...caseAnalyses(rest, possessive), bare];
}

/** Every way to read the word as having an ending. Most are wrong: a known base decides. */
export const analysesOf = memoised((word): readonly FinnishAnalysis[] => {
  const analyses = analysesWithoutClitic(word);
  const found = CLITIC.exec(word);
  if (!found || found.index < MIN_STEM_LETTERS) return analyses;
  const rest = word.slice(0, found.index);
  const inner = [...analysesWithoutClitic(rest), { case: 'Nom' as const, bases: [rest] }];
  return [...analyses, ...inner.map((analysis) => ({ ...analysis, clitic: harmonic(found[0]) }))];
});

/** The analysis of a word whose dictionary form nobody knows, where its ending is hard to mistake. */
export function clearAnalysisOf(word: string): FinnishAnalysis | undefined {
  const analyses = analysesOf(word);
  const isIrregular = (base: string) => IRREGULAR.some(([end]) => base.endsWith(end));
  if (word.endsWith('nen') || isIrregular(word)) return undefined;
  const telling = analyses.filter(
    ({ bases: [base = ''], case: name, clitic, possessive }) =>
      (name !== 'Nom' || !clitic || base.length > 5) &&
      (name !== 'Nom' || !possessive) &&
      // Virta-sta is of Virtanen, but Eskola-sta of Eskola.
      (isIrregular(base) || (name !== 'Par' && /(?:[oaä]|[^s]i)nen$/.test(base))),
  );
  const local = analyses.filter(
    (analysis) => takesWeakStem(analysis.case) && !['Gen', 'Tra'].includes(analysis.case),
  );
  const mayBePartitive = analyses.some(({ bases }) =>
    /(?:[hkt]o|rta|[hk][kt]i|l[aä]i)nen$/.test(bases[0]!),
  );
  return (
    telling[0] ??
    (mayBePartitive ? analyses.find((each) => each.case === 'Par') : undefined) ??
    local[0]
  );
}
