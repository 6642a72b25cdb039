// Which word of a person's name is which, and what they say of language and gender.
import {
  anyCue,
  cueWords,
  type Language,
  languageFor,
  morphologyOf,
  titlesIn,
} from '@/lib/languages';
import { wordsBefore, type Slot } from '@/lib/languages/grammar';
import type { Naming } from '@/lib/languages/language';
import type { ResolvedEntity } from '@/lib/model/entity';
import { memoisedFor } from '@/lib/model/memoised';
import { isCyrillic, wordKey, wordsIn } from '@/lib/text/keys';
import type { NameStock } from '../data/name-stock';
import { nameWords, soundsAlike } from '../name-words';

type NameRole = 'given' | 'patronymic' | 'surname';

export interface NamePart {
  role: NameRole;
  isInitial: boolean;
}

export interface PersonalName {
  /** The names of the language that the person's name is of, and how that language builds them. */
  stock: NameStock;
  naming: Naming;
  gender: 'f' | 'm';
  isGuess: boolean;
  /** The words of the base form. */
  words: { key: string; role: NameRole }[];
}

/** How many of a language's most usual given names point to that language. */
const TYPICAL_GIVEN = 50;

const cuesIn = memoisedFor((language: Language) => {
  const endOf = (part: 'surname' | 'patronymic' | 'feminineGivenName'): RegExp =>
    new RegExp(`${anyCue(language, ({ names }) => names?.[part])}$`, 'u');
  const titles = cueWords(language, (cues) => cues.titles?.beforeSurname);
  return {
    surnameEnd: endOf('surname'),
    patronymicEnd: endOf('patronymic'),
    feminineEnd: endOf('feminineGivenName'),
    titleBefore: wordsBefore(String.raw`(?:${titles.join('|')})\.?`),
  };
});

const typicalOf = memoisedFor(
  ({ offered: { female, male, surname } }: NameStock) =>
    new Set(
      [...female.slice(0, TYPICAL_GIVEN), ...male.slice(0, TYPICAL_GIVEN), ...surname].map(wordKey),
    ),
);

function rolesOf(
  keys: readonly string[],
  isGiven: (key: string) => boolean,
  isSurname: (key: string) => boolean,
  language: Language,
): NameRole[] {
  const { surnameEnd, patronymicEnd } = cuesIn(language);
  const hasTwoSurnames = language.naming?.hasTwoSurnames;
  const full = keys.filter(({ length }) => length > 1);
  const looksLikeSurname = (key: string) =>
    !isGiven(key) && (isSurname(key) || surnameEnd.test(key));
  const hasPatronymic = full.some((key, at) => at > 0 && patronymicEnd.test(key));
  const others = full.filter((key, at) => at === 0 || !patronymicEnd.test(key));
  let surname = others.at(-1);
  if (others.length === 1 && keys.length === full.length) {
    surname = !hasPatronymic && looksLikeSurname(surname!) ? surname : undefined;
  } else if (others.length > 1 && looksLikeSurname(others[0]!) && isGiven(others[1]!)) {
    surname = others[0];
  }
  return keys.map((key, at) => {
    if (full.length === 0) return at > 0 && at === keys.length - 1 ? 'surname' : 'given';
    if (key.length > 1 && !others.includes(key)) return 'patronymic';
    const isFirstSurname =
      hasTwoSurnames && key.length > 1 && (at > 0 ? !isGiven(key) : looksLikeSurname(key));
    return key === surname || isFirstSurname ? 'surname' : 'given';
  });
}

export function readPersonalName(
  entity: ResolvedEntity,
  stocks: readonly NameStock[],
  language: Language,
): PersonalName {
  const { basesOf } = morphologyOf(language.tag);
  const { surnameEnd, patronymicEnd, feminineEnd } = cuesIn(language);
  const titles = titlesIn(language);
  const keys = nameWords(entity.name, titles);
  const mentioned = entity.forms.flatMap(({ name }) => nameWords(name, titles).map(basesOf));
  // The entity's base form may be a wrong guess, so the bases of its mentions are tried too. The
  // list of the document's language is asked first.
  function baseOf(key: string): string {
    const bases = [...basesOf(key), ...(mentioned.find((each) => each.includes(key)) ?? [])];
    return stocks.flatMap((stock) => bases.filter(stock.knows))[0] ?? key;
  }
  const isGiven = (key: string): boolean => stocks.some((stock) => stock.isGiven(baseOf(key)));
  const isSurname = (key: string): boolean => stocks.some((stock) => stock.isSurname(baseOf(key)));
  const roles = rolesOf(keys, isGiven, isSurname, language);
  const words = keys.map((key, at) => ({ key, role: roles[at]! }));
  const given = words.filter(({ role }) => role === 'given').map(({ key }) => baseOf(key));

  // The invented name is of the document's language, unless the original is typical of another one.
  const inScript = stocks.filter(
    (each) =>
      each.offered.male[0] && !!languageFor(each.language).isCyrillic === isCyrillic(entity.name),
  );
  const scoreOf = (stock: NameStock): number =>
    keys
      .map(baseOf)
      .filter((key) => (stock === inScript[0] ? stock.knows(key) : typicalOf(stock).has(key)))
      .length;
  const stock = inScript.reduce((best, each) => (scoreOf(each) > scoreOf(best) ? each : best));

  const { naming = {} } = languageFor(stock.language);

  const byEnding = words.find(
    ({ key, role }) =>
      role !== 'given' && isCyrillic(key) && (patronymicEnd.test(key) || surnameEnd.test(key)),
  );
  const known = [
    ...[entity, ...entity.forms].flatMap(({ name }) => wordsIn(name).map(titles.genderOfTitle)),
    ...given.flatMap((key) => [stock, ...stocks].map((each) => each.genderOf(key))),
    byEnding && naming.genderedSurnames?.genderOf(byEnding.key),
  ].find(Boolean);
  const guess = feminineEnd.test(given[0] ?? '') ? 'f' : 'm';
  return { stock, naming, words, gender: known ?? guess, isGuess: !known };
}

/** The parts that a mention has, each once and in its order. */
export function partsOfMention(
  { original, before }: Slot,
  { words }: PersonalName,
  language: Language,
): NamePart[] {
  const { basesOf } = morphologyOf(language.tag);
  const titles = titlesIn(language);
  const keys = nameWords(original, titles);
  const isTitled =
    cuesIn(language).titleBefore.test(before) || wordsIn(original).some(titles.isTitle);
  const left = [...words];
  const parts = keys.map((key, at): NamePart => {
    const isInitial = key.length === 1;
    const found = left.findIndex((word) =>
      isInitial
        ? word.key.startsWith(key)
        : basesOf(key).some((base) => base === word.key || soundsAlike(base, word.key)),
    );
    const [word] = found < 0 ? [] : left.splice(found, 1);
    const isLast = at === keys.length - 1;
    const isSurname = isLast && (isTitled ? words.length === 1 || !word : !word && at > 0);
    const role = isSurname ? 'surname' : (word?.role ?? 'given');
    return { role, isInitial };
  });
  const fullestOf = ({ role }: NamePart): NamePart | undefined =>
    parts.find((part) => part.role === role && !part.isInitial) ??
    parts.find((part) => part.role === role);
  const distinct = parts.filter((part) => part === fullestOf(part));
  return distinct.length > 0 ? distinct : [{ role: 'surname', isInitial: false }];
}
