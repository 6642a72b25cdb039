// Just enough morphology to tell that two words are forms of one name. All words here are keys.
import { fold } from '@/lib/text/words';

const MIN_STEM = 3;
/** Stress marks are dropped too. On Cyrillic letters they stay apart after normalisation. */
const STRESS = /[\u0300\u0301]/g;

/** The spelling under which a word is looked up. */
export function keyOf(word: string): string {
  return fold(word).replaceAll('ё', 'е').replaceAll('i\u0307', 'i').replace(STRESS, '');
}

/** The language whose lists, patterns and endings serve for a tag: `en` for `en-GB`. */
export function baseLanguage(tag: string): string {
  const language = tag.toLowerCase().split('-')[0]!;
  // Komi speakers mostly have Russian names, and often say dates in Russian.
  return ['kpv', 'koi', 'kv'].includes(language) ? 'ru' : language;
}

const RUSSIAN_ENDING =
  /(?<=.{3})(?:ами|ями|ого|его|ому|ему|ыми|ими|ией|ием|иях|[ая]х|[ыи]х|[аяоеыи]м|[оеыи]й|[оеую]ю|[аяи]я|[оеыи]е|и[ию]|ь[яюеи]|[аяоеыиуюьй])$/;

/** A Russian word without its case ending: the same for *Москва* and *Москвой*. */
export function russianStem(key: string): string {
  return key.replace(RUSSIAN_ENDING, '');
}

const RUSSIAN_NAME_ENDINGS = 'а я у ю е и ы ь й о ом ем ым им ой ей ою ого ому ая ую ий ых ыми';
const FINNISH_CASES =
  'n a ä ta tä tta ttä na nä ksi ssa ssä sta stä lla llä lta ltä lle an än en in on ön un yn seen hun hin hon han';
const FINNISH_CLITICS = /(?:kin|kaan|kään|han|hän|ko|kö|pa|pä)$/;
const MAX_ENDING = 4;
const ENDINGS = new Map([
  ['de', new Set(['s'])],
  ['fi', new Set(FINNISH_CASES.split(' '))],
  ['ru', new Set(RUSSIAN_NAME_ENDINGS.split(' '))],
]);

/** The word, and what is left of it without each ending that it might have. */
export function stemsOfWord(key: string, language: string): string[] {
  const endings = ENDINGS.get(language);
  if (!endings) return [key];
  const bare = language === 'fi' ? key.replace(FINNISH_CLITICS, '') : key;
  const forms = bare !== key && bare.length >= MIN_STEM ? [key, bare] : [key];
  const stems = [...forms];
  for (const form of forms) {
    for (let length = 1; length <= MAX_ENDING && form.length - length >= MIN_STEM; length++) {
      if (endings.has(form.slice(-length))) stems.push(form.slice(0, -length));
    }
  }
  return stems;
}

/** Each rule that fits gives one more stem: *Matti* → *Mati-n*, *Lahti* → *Lahde-ssa*. */
const FINNISH_STEMS: [RegExp, string][] = [
  [/nen$/, 'se'],
  [/nen$/, 's'],
  [/nen$/, 'si'],
  [/([kpt])\1([aeiouyäö])$/, '$1$2'],
  [/nk([aeiouyäö])$/, 'ng$1'],
  [/([lnr])t([aeiouyäö])$/, '$1$1$2'],
  [/mp([aeiouyäö])$/, 'mm$1'],
  [/([aeiouyäöh])t([aeiouyäö])$/, '$1d$2'],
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
const FINNISH_E_STEM = /(?:mi|vi|ki|hti|ri|li|ni|pi)$/;

function finnishStems(key: string): string[] {
  const stems = FINNISH_STEMS.filter(([rule]) => rule.test(key)).map(([rule, stem]) =>
    key.replace(rule, stem),
  );
  if (!FINNISH_E_STEM.test(key)) return stems;
  const inI = [key, ...stems].filter((stem) => stem.endsWith('i'));
  return [...stems, ...inI.map((stem) => `${stem.slice(0, -1)}e`)];
}

function russianStems(key: string): string[] {
  const fleetingVowel = key.replace(/(?<=..)[ео]([лцк])$/, '$1');
  return [key.replace(/[аяьйо]$/, ''), key.replace(/(?:[иыо]й|ая)$/, ''), fleetingVowel];
}

/** The stems that a name in its dictionary form takes endings on, the name itself included. */
export function stemsOfName(key: string, language: string): string[] {
  const stems = language === 'fi' ? finnishStems(key) : language === 'ru' ? russianStems(key) : [];
  return [...new Set([key, ...stems.filter((stem) => stem.length >= MIN_STEM)])];
}

/** One stem for a word, by which its other forms in a document are counted. */
export function roughStem(key: string, language: string): string {
  if (language === 'ru') return russianStem(key);
  if (language !== 'fi') return key;
  return key.replace(/(?<=.{4})(?:ss[aä]|st[aä]|ll[aäe]|lt[aä]|ksi|(?<=([aeiouyäö]))\1n|n)$/, '');
}
