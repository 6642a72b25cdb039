// Takes a Finnish word apart. All words here are keys: folded, and so in lower case.
import { memoised } from '@/lib/model/memoised';

export type FinnishCase =
  'Nom' | 'Gen' | 'Par' | 'Ess' | 'Tra' | 'Ine' | 'Ela' | 'Ill' | 'Ade' | 'Abl' | 'All';

/** In the suffixes, `A` is a or ä and `O` is o or ö, by vowel harmony. */
export interface FinnishEnding {
  case: FinnishCase;
  possessive?: string;
  clitic?: string;
  plural?: boolean;
}

export interface FinnishReading extends FinnishEnding {
  /** What the dictionary form may be, the likeliest first. */
  bases: string[];
}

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

const MIN_STEM = 3;
const CLITIC = /(?:kin|k(?:aa|ää)n|h[aä]n|k[oö]|p[aä])$/;
const POSSESSIVE = /(?:ni|si|ns[aä]|mme|nne)$/;
/** The other possessive of the third person: *Virtasella-an*. */
const LENGTHENED = /(?<=(?:ss|st|ll|lt|ks|n)([aäe]))\1n$/;

/** Each case, its ending, and the ending before a possessive suffix. */
const CASES: [FinnishCase, RegExp, RegExp?][] = [
  ['Ine', /(?<=[aeiouyäö])ss[aä]$/],
  ['Ade', /(?<=[aeiouyäö])ll[aä]$/],
  ['Abl', /(?<=[aeiouyäö])lt[aä]$/],
  ['All', /(?<=[aeiouyäö])lle$/],
  ['Ela', /(?<=[aeiouyäö])st[aä]$/],
  ['Tra', /(?<=[aeiouyäö])ksi$/, /kse$/],
  ['Ill', /(?<=aa|ee|ii|oo|uu|ää)seen$/, /(?<=aa|ee|ii|oo|uu|ää)see$/],
  ['Ill', /(?<=[aeiouyäö]([aeiouyäö]))h\1n$/, /(?<=[aeiouyäö]([aeiouyäö]))h\1$/],
  ['Ill', /(?<=([aeiouyäö]))\1n$/, /(?<=([aeiouyäö]))\1$/],
  ['Gen', /(?<=[aeiouyäö])n$/, /(?!)/],
  ['Ess', /(?<=[aeiouyäö])n[aä]$/],
  ['Par', /(?<=e)tt[aä]$/],
  ['Par', /(?<=[aeiouyäö]{2}|[snrl])t[aä]$/],
  ['Par', /(?<=[aeiouyäö])[aä]$/],
];
const WEAK_CASES: readonly FinnishCase[] = ['Gen', 'Ine', 'Ela', 'Ade', 'Abl', 'All', 'Tra'];

/** Consonant gradation, undone: *Mati-n* → *Matti*, *Helsingi-ssä* → *Helsinki*. */
const STRENGTHENED: [RegExp, string][] = [
  [/ng(?=.$)/, 'nk'],
  [/d(?=.$)/, 't'],
  [/(?<=[aeiouyäölnrm])([kpt])(?=.$)/, '$1$1'],
  [/([lnr])\1(?=.$)/, '$1t'],
  [/mm(?=.$)/, 'mp'],
  [/v(?=.$)/, 'p'],
];
/** From a stem in a vowel to a dictionary form that ends otherwise. */
const DICTIONARY_ENDS: [RegExp, string][] = [
  [/kse$/, 's'],
  [/([aei])\1$/, '$1s'],
  [/ee$/, 'e'],
  [/(?<=[^aeiouyäö])i$/, ''],
  [/(?<=[mvrlnht])e$/, 'i'],
];

export function takesWeakStem(name: FinnishCase): boolean {
  return WEAK_CASES.includes(name);
}

function rewritten(word: string, rules: readonly [RegExp, string][]): string[] {
  return rules.filter(([rule]) => rule.test(word)).map(([rule, end]) => word.replace(rule, end));
}

function basesOfStem(stem: string, name: FinnishCase): string[] {
  const irregular = IRREGULAR.flatMap(([base, strong, weak]) => {
    const end = takesWeakStem(name) ? weak : strong;
    return stem.endsWith(end) && (base !== 'alku' || stem === end)
      ? stem.slice(0, -end.length) + base
      : [];
  });
  const inNen = name === 'Par' ? /(?<=..[aeiouyäö])s$/ : /(?<=..[aeiouyäö])se$/;
  const graded = takesWeakStem(name) ? rewritten(stem, STRENGTHENED) : [];
  // No Finnish word ends in these weak grades by itself.
  const plain = /(?:ng|hd).$/.test(stem) ? [...graded, stem] : [stem, ...graded];
  const others = plain.flatMap((each) => rewritten(each, DICTIONARY_ENDS));
  const likely = /kse$/.test(stem) ? others : rewritten(stem, [[inNen, 'nen']]);
  return [...new Set([...irregular, ...likely, ...plain, ...others])];
}

function harmonic(suffix: string): string {
  return suffix.replace(/[aä]/g, 'A').replace(/[oö]/g, 'O');
}

function caseReadings(word: string, possessive?: string): FinnishReading[] {
  const readings = CASES.flatMap(([name, alone, possessed = alone]): FinnishReading[] => {
    const stem = word.replace(possessive ? possessed : alone, '');
    if (stem === word || stem.length < MIN_STEM) return [];
    const reading = { case: name, possessive, bases: basesOfStem(stem, name) };
    if (!/..[aeiouyäö]si$/.test(stem)) return [reading];
    return [reading, { ...reading, plural: true, bases: [stem.replace(/si$/, 'nen')] }];
  });
  for (const [base, , , partitive] of IRREGULAR) {
    // Eskolasta is no compound of lapsi.
    if (!word.endsWith(partitive) || /[^n]lasta$/.test(word)) continue;
    readings.unshift({ case: 'Par', possessive, bases: [word.slice(0, -partitive.length) + base] });
  }
  if (possessive) return readings;
  const family = /(?<=..[aeiouyäö])s(?:(et)|ten)$/.exec(word);
  if (!family) return readings;
  const bases = [`${word.slice(0, family.index)}nen`];
  return [{ case: family[1] ? 'Nom' : 'Gen', plural: true, bases }, ...readings];
}

function readingsWithoutClitic(word: string): FinnishReading[] {
  const lengthened = word.replace(LENGTHENED, '');
  const readings = [
    ...(lengthened === word ? [] : caseReadings(lengthened, 'Vn')),
    ...caseReadings(word),
  ];
  const suffix = POSSESSIVE.exec(word);
  if (!suffix || suffix.index < MIN_STEM) return readings;
  const [rest, possessive] = [word.slice(0, suffix.index), harmonic(suffix[0])];
  const bare: FinnishReading = { case: 'Nom', possessive, bases: basesOfStem(rest, 'Nom') };
  return [...readings, ...caseReadings(rest, possessive), bare];
}

/** Every way to read the word as having an ending. Most are wrong: a known base decides. */
export const finnishReadings = memoised((word): readonly FinnishReading[] => {
  const readings = readingsWithoutClitic(word);
  const found = CLITIC.exec(word);
  if (!found || found.index < MIN_STEM) return readings;
  const rest = word.slice(0, found.index);
  const inner = [...readingsWithoutClitic(rest), { case: 'Nom' as const, bases: [rest] }];
  return [...readings, ...inner.map((reading) => ({ ...reading, clitic: harmonic(found[0]) }))];
});

/** The reading of a word whose dictionary form nobody knows, where its ending is hard to mistake. */
export function clearFinnishReading(word: string): FinnishReading | undefined {
  const readings = finnishReadings(word);
  const isIrregular = (base: string) => IRREGULAR.some(([end]) => base.endsWith(end));
  if (word.endsWith('nen') || isIrregular(word)) return undefined;
  const telling = readings.filter(
    ({ bases: [base = ''], case: name, clitic, possessive }) =>
      (name !== 'Nom' || !clitic || base.length > 5) &&
      (name !== 'Nom' || !possessive) &&
      // Virta-sta is of Virtanen, but Eskola-sta of Eskola.
      (isIrregular(base) || (name !== 'Par' && /(?:[oaä]|[^s]i)nen$/.test(base))),
  );
  const local = readings.filter(
    (reading) => takesWeakStem(reading.case) && !['Gen', 'Tra'].includes(reading.case),
  );
  const mayBePartitive = readings.some(({ bases }) =>
    /(?:[hkt]o|rta|[hk][kt]i|l[aä]i)nen$/.test(bases[0]!),
  );
  return (
    telling[0] ??
    (mayBePartitive ? readings.find((each) => each.case === 'Par') : undefined) ??
    local[0]
  );
}
