// The singular of Russian names, nouns and adjectives, in both directions.
import { type Rewrite, rewritten } from '../endings';
import type { Gender } from '../grammar';

export const RUSSIAN_CASES = ['Nom', 'Gen', 'Dat', 'Acc', 'Ins', 'Loc'] as const;
export type RussianCase = (typeof RUSSIAN_CASES)[number];

export interface RussianAnalysis {
  base: string;
  case: RussianCase;
  gender: Gender;
}

export interface RussianWord {
  gender?: Gender;
  animate: boolean;
  surname?: boolean;
  /** Names in -о and -е do not decline, but ordinary nouns do. */
  common?: boolean;
}

interface Paradigm {
  fits: RegExp;
  gender: Gender;
  endings: string[];
  only?: 'surname' | 'common';
}

/** `-` is no ending, and `*` is the genitive for the living and the nominative for things. */
function paradigm(fits: RegExp, gender: Gender, forms: string, only?: Paradigm['only']): Paradigm {
  return { fits, gender, only, endings: forms.split(' ').map((form) => form.replace('-', '')) };
}

const PARADIGMS: readonly Paradigm[] = [
  paradigm(/(?:[оеё]в|[иы]н)$/, 'm', '- а у * ым е', 'surname'),
  paradigm(/(?:[оеё]в|[иы]н)а$/, 'f', 'а ой ой у ой ой', 'surname'),
  paradigm(/(?:[сцн]к|лик)ий$/, 'm', 'ий ого ому * им ом'),
  paradigm(/(?:[жхд]н|[шщч])ий$/, 'm', 'ий его ему * им ем'),
  paradigm(/ый$/, 'm', 'ый ого ому * ым ом'),
  paradigm(/..[кгхжш]ой$/, 'm', 'ой ого ому * им ом'),
  paradigm(/..[втнд]ой$/, 'm', 'ой ого ому * ым ом'),
  paradigm(/..[кнвтдгхш]ая$/, 'f', 'ая ой ой ую ой ой'),
  paradigm(/няя$/, 'f', 'яя ей ей юю ей ей'),
  paradigm(/[кнв]ое$/, 'n', 'ое ого ому ое ым ом'),
  paradigm(/ия$/, 'f', 'я и и ю ей и'),
  paradigm(/я$/, 'f', 'я и е ю ей е'),
  paradigm(/[жшчщ]а$/, 'f', 'а и е у ей е'),
  paradigm(/ца$/, 'f', 'а ы е у ей е'),
  paradigm(/[кгх]а$/, 'f', 'а и е у ой е'),
  paradigm(/[^кгхжшчщцаеиоуыэюя]а$/, 'f', 'а ы е у ой е'),
  paradigm(/ий$/, 'm', 'й я ю * ем и'),
  paradigm(/[аеоуэ]й$/, 'm', 'й я ю * ем е'),
  paradigm(/(?:мат|доч)ь$/, 'f', 'ь ери ери ь ерью ери'),
  paradigm(/ь$/, 'm', 'ь я ю * ем е'),
  paradigm(/ь$/, 'f', 'ь и и ь ью и'),
  paradigm(/ие$/, 'n', 'е я ю е ем и', 'common'),
  paradigm(/о$/, 'n', 'о а у о ом е', 'common'),
  paradigm(/[жшчщц]$/, 'm', '- а у * ем е'),
  paradigm(/[бвгдзклмнпрстфх]$/, 'm', '- а у * ом е'),
];

/** Every ending of the paradigms, once. */
export const CASE_ENDINGS = [...new Set(PARADIGMS.flatMap(({ endings }) => endings))].filter(
  (ending) => ending && ending !== '*',
);

/** Vowels that go or change before an ending, and the way back. */
const SHORTENED: Rewrite[] = [
  [/^([Пп]ав|[Оо]р)[её]л$/, '$1л'],
  [/^([Лл])ев$/, '$1ьв'],
  [/^([Пп])ётр$/, '$1етр'],
  [/(?<=[аеиоуыя][втнрм])ец$/, 'ц'],
  [/(?<=[её]н|ос[её]л|рост)ок$/, 'к'],
];
const RESTORED: Rewrite[] = [
  [/^(пав|ор)л$/, '$1ел'],
  [/^льв$/, 'лев'],
  [/(?<=[втнрм])ц$/, 'ец'],
  [/(?<=ен|осел)к$/, 'ок'],
];
const MIN_STEM = 2;

export function declineRussian(word: string, name: RussianCase, facts: RussianWord): string {
  const key = word.toLowerCase();
  const found = PARADIGMS.find(
    ({ fits, gender, only }) =>
      fits.test(key) &&
      (!only || facts[only]) &&
      // A woman's name in a consonant stays as it is. A man's name in -а declines like a woman's.
      !(facts.gender === 'f' && gender === 'm'),
  );
  if (!found || name === 'Nom') return word;
  const [nominative = '', genitive = ''] = found.endings;
  const ending = found.endings[RUSSIAN_CASES.indexOf(name)]!;
  if (ending === '*' && !facts.animate) return word;
  const stem = nominative ? word.slice(0, -nominative.length) : rewritten(word, SHORTENED);
  return stem + ending.replace('*', genitive);
}

/** Every way to read a key, the nominative included. Most are wrong: a known base decides. */
export function analysesOf(word: string, animate?: boolean): RussianAnalysis[] {
  return PARADIGMS.flatMap(({ fits, gender, endings }) => {
    const [nominative = '', genitive = ''] = endings;
    return RUSSIAN_CASES.flatMap((name, at) => {
      const accusative = animate === false ? nominative : genitive;
      const ending = endings[at]!.replace('*', accusative);
      const stem = word.slice(0, word.length - ending.length);
      if (!word.endsWith(ending) || stem.length < MIN_STEM) return [];
      const base = nominative || !ending ? stem + nominative : rewritten(stem, RESTORED);
      return fits.test(base) ? { base, case: name, gender } : [];
    });
  });
}

const CLEAR_ENDS: Rewrite[] = [
  [/(?<=..(?:[оеё]в|[иы]н))ым$/, ''],
  [/(?<=..[оеё]в|[ое]вн)ой$/, 'а'],
  [/(?<=[сц]к)(?:ого|ому|им)$/, 'ий'],
  [/(?<=[сц]к)ую$/, 'ая'],
  [/(?<=[ое]вич)(?:а|у|ем|е)$/, ''],
  [/(?<=[ое]вн)[ыеу]$/, 'а'],
  [/(?<=..[оеё]в)[уе]$/, ''],
  [/(?<=..[нрлдтс])ом$/, ''],
  [/(?<=.[нрлдтсв])(?:ой|ы)$/, 'а'],
  [/(?<=..и)ей$/, 'я'],
];

/** The dictionary form of a name that nobody knows, where its ending is hard to mistake. */
export function clearBaseOf(word: string): string {
  return rewritten(word, CLEAR_ENDS);
}
