import anyAscii from 'any-ascii';
import { KNOWN_LANGUAGES, WORLD } from '@/lib/detect/lexicon';
import { loadOnce } from '@/lib/detect/load-once';
import type { LoadAsset } from '@/lib/detect/recogniser';
import { resembles, skeletonOf } from '@/lib/text/resemblance';
import { loadNameStock, type NameKind, type NameStock } from '../data/name-stock';
import { listLanguage } from '@/lib/languages';
import { capitalised } from '@/lib/languages/grammar';
import { memoised, memoisedFor } from '@/lib/model/memoised';
import { isCyrillic, morphologyOf, wordKey, wordsIn } from '@/lib/text/keys';
import { inflectFinnish } from '@/lib/languages/finnish/inflect';
import { declineRussian, RUSSIAN_CASES } from '@/lib/languages/russian/declension';
import { type NameDraw, nameDraw } from './name-draw';
import { type Part, partsOfMention, type Person, readPerson } from './person';
import type { StrategyFactory, Subject } from './strategy';

const FINNISH_CASES = ['Gen', 'Par', 'Ela', 'Ill', 'Ade', 'Abl', 'All'] as const;
/** Names from which a patronymic is made by rule. */
const FATHERS =
  `Иван Виктор Борис Степан Роман Антон Владимир Александр Олег Леонид Максим Семён Фёдор
  Денис Егор Кирилл Вадим Глеб Руслан Артём Богдан Захар Макар Платон Тарас Филипп Эдуард Ярослав`.split(
    /\s+/,
  );

/** The forms in which a name would show in a text. */
const formsOf = memoised((name): string[] => {
  const forms = isCyrillic(name)
    ? RUSSIAN_CASES.map((each) => declineRussian(name, each, { animate: true }))
    : [`${name}s`, ...FINNISH_CASES.map((each) => inflectFinnish(name, { case: each }, true))];
  const feminine = isCyrillic(name) ? [`${name}а`, `${name}ой`, `${name}ович`, `${name}овна`] : [];
  const all = [name, ...forms, ...feminine, anyAscii(name)];
  return [...new Set(all.flatMap((form) => [form.toLowerCase(), wordKey(form)]))];
});

/** Every folded word that keeps a name from being invented, if a project's text has it. */
export function loadInventedForms(loadAsset: LoadAsset): Promise<ReadonlySet<string>> {
  return loadOnce(loadAsset, 'invented forms', async () => {
    const stocks = await Promise.all(
      [...KNOWN_LANGUAGES, WORLD].map((each) => loadNameStock(each, loadAsset)),
    );
    const names = stocks.flatMap(({ offered }) => Object.values(offered).flat());
    return new Set([...names, ...FATHERS].flatMap(formsOf));
  });
}

/** Another name of the same language and gender, chosen by the entity's number and the seed. */
export const invented: StrategyFactory = async ({ tag, seed, loadAsset }) => {
  const own = listLanguage(tag);
  const languages = [own, ...KNOWN_LANGUAGES.filter((each) => each !== own), WORLD];
  const stocks = await Promise.all(languages.map((each) => loadNameStock(each, loadAsset)));
  const morphology = morphologyOf(tag);

  const personOf = memoisedFor((entity: Subject['entity']) =>
    readPerson(entity, stocks, morphology),
  );
  const drawsFor = memoisedFor((occurs: Subject['occurs']) => {
    const isFree = memoised((name) => !formsOf(name).some((form) => occurs(form)));
    return memoisedFor((names: readonly string[]): NameDraw => nameDraw(names, seed, isFree));
  });

  function wordFor(role: Part['role'], person: Person, subject: Subject): string | undefined {
    const { offered, language }: NameStock = person.stock;
    const kind: NameKind =
      role === 'surname' ? 'surname' : person.gender === 'f' ? 'female' : 'male';
    const originals = [...subject.slot.bases, ...subject.slot.seen].map(skeletonOf);
    const isUnlike = (name: string): boolean =>
      !originals.some((original) => resembles(original, skeletonOf(name), true));
    const names = role === 'patronymic' ? FATHERS : offered[kind];
    const name = drawsFor(subject.occurs)(names)(subject.label.number, isUnlike);
    if (!name || language !== 'ru' || role === 'given') return name;
    if (role === 'patronymic') {
      return name.replace(/-.*/, '') + (person.gender === 'f' ? 'овна' : 'ович');
    }
    return person.gender === 'f' ? name.replace(/(?=-|$)/g, 'а') : name;
  }

  return (subject) => {
    if (subject.label.category !== 'person') return undefined;
    const { original } = subject.slot;
    const person = personOf(subject.entity);
    const parts = partsOfMention(subject.slot, person, morphology);
    const words = parts.map(({ role, isInitial }) => {
      const word = wordFor(role, person, subject);
      return word && isInitial ? `${word[0]}.` : word;
    });
    if (words.includes(undefined)) return undefined;
    const joined = words.join(subject.segment.hidden && !original.includes(' ') ? '' : ' ');
    // An initial's own full stop may stand after the mention.
    const name = subject.slot.after.startsWith('.') ? joined.replace(/\.$/, '') : joined;
    const isRomanised = isCyrillic(name) && !isCyrillic(original);
    const head = isRomanised ? name.replace(/\p{L}+/gu, (word) => romanised(word)) : name;
    const needsGender =
      person.stock.language === 'ru' || parts.some(({ role }) => role === 'given');
    const isGuess =
      needsGender && person.isGuess && wordsIn(original).some(({ length }) => length > 1);
    return {
      phrase: { kind: parts.at(-1)!.isInitial ? 'fixed' : 'name', head, gender: person.gender },
      doubt: isGuess ? 'The gender of this name is a guess.' : undefined,
    };
  };
};

function romanised(word: string): string {
  return capitalised(anyAscii(word.toLowerCase()).replaceAll("'", ''));
}
