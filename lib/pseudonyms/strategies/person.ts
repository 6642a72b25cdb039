// Which word of a person's name is which, and what they say of language and gender.
import type { ResolvedEntity } from '@/lib/model/entity';
import { isTitle } from '@/lib/text/titles';
import type { NameStock } from '../data/name-stock';
import { wordsBefore, type Slot } from '@/lib/languages/grammar';
import { memoisedFor } from '@/lib/model/memoised';
import { isCyrillic, type Morphology, wordKey, wordsIn } from '@/lib/text/keys';
import { genderOfTitle, nameWords, soundsAlike } from '../name-words';

type Role = 'given' | 'patronymic' | 'surname';

export interface Part {
  role: Role;
  isInitial: boolean;
}

export interface Person {
  stock: NameStock;
  gender: 'f' | 'm';
  isGuess: boolean;
  /** The words of the base form. */
  words: { key: string; role: Role }[];
}

/** How many of a language's most usual given names point to that language. */
const TYPICAL_GIVEN = 50;
const PATRONYMIC = /(?:[ое]вич|ьич|[ое]вн|ичн)(?:а|у|е|ы|ем|ой)?$/;
const SURNAME_END = /(?:[ое]в|[иы]н)(?:а|у|е|ым|ой)?$|[сц]к(?:ий|ая|ого|ой)$|енко$|..[oaiä]nen$/;
const FEMININE_END = /(?:[aeая]|ой|ah|yn)$/;
const AFTER_TITLE = wordsBefore(String.raw`(?:mrs?|ms|miss|dr|herrn?|frau|mme|madame|monsieur)\.?`);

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
): Role[] {
  const full = keys.filter(({ length }) => length > 1);
  const looksLikeSurname = (key: string) =>
    !isGiven(key) && (isSurname(key) || SURNAME_END.test(key));
  const hasPatronymic = full.some((key, at) => at > 0 && PATRONYMIC.test(key));
  const others = full.filter((key, at) => at === 0 || !PATRONYMIC.test(key));
  let surname = others.at(-1);
  if (others.length === 1 && keys.length === full.length) {
    surname = !hasPatronymic && looksLikeSurname(surname!) ? surname : undefined;
  } else if (others.length > 1 && looksLikeSurname(others[0]!) && isGiven(others[1]!)) {
    surname = others[0];
  }
  return keys.map((key, at) => {
    if (full.length === 0) return at > 0 && at === keys.length - 1 ? 'surname' : 'given';
    if (key.length > 1 && !others.includes(key)) return 'patronymic';
    return key === surname ? 'surname' : 'given';
  });
}

export function readPerson(
  entity: ResolvedEntity,
  stocks: readonly NameStock[],
  { basesOf }: Morphology,
): Person {
  const keys = nameWords(entity.name);
  const mentioned = entity.forms.flatMap(({ name }) => nameWords(name).map(basesOf));
  // The base form may be a wrong guess, so the mentions count too. The document's language decides.
  function baseOf(key: string): string {
    const bases = [...basesOf(key), ...(mentioned.find((each) => each.includes(key)) ?? [])];
    return stocks.flatMap((stock) => bases.filter(stock.knows))[0] ?? key;
  }
  const isGiven = (key: string): boolean => stocks.some((stock) => stock.isGiven(baseOf(key)));
  const isSurname = (key: string): boolean => stocks.some((stock) => stock.isSurname(baseOf(key)));
  const roles = rolesOf(keys, isGiven, isSurname);
  const words = keys.map((key, at) => ({ key, role: roles[at]! }));
  const given = words.filter(({ role }) => role === 'given').map(({ key }) => baseOf(key));

  // The document's own language comes first, and has the name unless it is typical of another.
  const inScript = stocks.filter(
    ({ language, offered }) => offered.male[0] && (language === 'ru') === isCyrillic(entity.name),
  );
  const scoreOf = (stock: NameStock): number =>
    keys
      .map(baseOf)
      .filter((key) => (stock === inScript[0] ? stock.knows(key) : typicalOf(stock).has(key)))
      .length;
  const stock = inScript.reduce((best, each) => (scoreOf(each) > scoreOf(best) ? each : best));

  const titles = [entity, ...entity.forms].flatMap(({ name }) => wordsIn(name).filter(isTitle));
  const byEnding = words.find(
    ({ key, role }) =>
      role !== 'given' && isCyrillic(key) && (PATRONYMIC.test(key) || SURNAME_END.test(key)),
  );
  const known = [
    ...titles.map(genderOfTitle),
    ...given.flatMap((key) => [stock, ...stocks].map((each) => each.genderOf(key))),
    byEnding && (/(?:вна|чна|[вн]а|ая|ой)$/.test(byEnding.key) ? 'f' : 'm'),
  ].find(Boolean) as 'f' | 'm' | undefined;
  const guess = FEMININE_END.test(given[0] ?? '') ? 'f' : 'm';
  return { stock, words, gender: known ?? guess, isGuess: !known };
}

/** The parts that a mention has, each once and in its order. */
export function partsOfMention(
  { original, before }: Slot,
  { words }: Person,
  { basesOf }: Morphology,
): Part[] {
  const keys = nameWords(original);
  const isTitled = AFTER_TITLE.test(before) || wordsIn(original).some(isTitle);
  const left = [...words];
  const parts = keys.map((key, at): Part => {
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
  const fullestOf = ({ role }: Part): Part | undefined =>
    parts.find((part) => part.role === role && !part.isInitial) ??
    parts.find((part) => part.role === role);
  const distinct = parts.filter((part) => part === fullestOf(part));
  return distinct.length > 0 ? distinct : [{ role: 'surname', isInitial: false }];
}
