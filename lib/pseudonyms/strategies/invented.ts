import anyAscii from 'any-ascii';
import { WORLD } from '@/lib/detect/lexicon';
import { type Language, languageFor, understoodIn } from '@/lib/languages';
import type { LoadAsset } from '@/lib/model/assets';
import { loadOnce } from '@/lib/model/load-once';
import { memoised, memoisedFor } from '@/lib/model/memoised';
import { isCyrillic, wordKey, wordsIn } from '@/lib/text/keys';
import { resembles, skeletonOf } from '@/lib/text/resemblance';
import { capitalised } from '@/lib/text/words';
import { loadNameStock, type NameKind, type NameStock } from '../data/name-stock';
import { type NameDraw, nameDraw } from './name-draw';
import { type NamePart, partsOfMention, type PersonalName, readPersonalName } from './person';
import type { HiddenMention, StrategyFactory } from './strategy';

/** For a document's language, the forms in which a name would show in its text. */
const formsIn = memoisedFor((language: Language) =>
  memoised((name): string[] => {
    const forms = understoodIn(language)
      .filter((each) => !!each.isCyrillic === isCyrillic(name))
      .flatMap(({ naming }) => naming?.formsOf?.(name) ?? []);
    const all = [name, ...forms, anyAscii(name)];
    return [...new Set(all.flatMap((form) => [form.toLowerCase(), wordKey(form)]))];
  }),
);

/** The lists from which a document's names are invented, that of its own language first. */
function loadStocks(language: Language, loadAsset: LoadAsset): Promise<NameStock[]> {
  const lists = new Set([language, ...understoodIn(language)].map(({ nameLists }) => nameLists));
  return Promise.all([...lists, WORLD].map((each) => loadNameStock(each, loadAsset)));
}

/** Every folded word that keeps a name from being invented, if a project's text has it. */
export function loadInventedForms(tag: string, loadAsset: LoadAsset): Promise<ReadonlySet<string>> {
  const language = languageFor(tag);
  return loadOnce(loadAsset, `invented forms:${language.tag}`, async () => {
    const stocks = await loadStocks(language, loadAsset);
    const names = stocks.flatMap(({ offered }) => Object.values(offered).flat());
    const fathers = understoodIn(language).flatMap(
      ({ naming }) => naming?.patronymics?.fathers ?? [],
    );
    return new Set([...names, ...fathers].flatMap(formsIn(language)));
  });
}

/** Another name of the same language and gender, chosen by the entity's number and the seed. */
export const invented: StrategyFactory = async ({ language, seed, loadAsset }) => {
  const stocks = await loadStocks(language, loadAsset);
  const formsOf = formsIn(language);

  const personOf = memoisedFor((entity: HiddenMention['entity']) =>
    readPersonalName(entity, stocks, language),
  );
  const drawsFor = memoisedFor((occurs: HiddenMention['occurs']) => {
    const isFree = memoised((name) => !formsOf(name).some((form) => occurs(form)));
    return memoisedFor((names: readonly string[]): NameDraw => nameDraw(names, seed, isFree));
  });

  function wordFor(
    role: NamePart['role'],
    person: PersonalName,
    mention: HiddenMention,
  ): string | undefined {
    const { genderedSurnames, patronymics } = person.naming;
    const kind: NameKind =
      role === 'surname' ? 'surname' : person.gender === 'f' ? 'female' : 'male';
    const originals = [...mention.slot.bases, ...mention.slot.seen].map(skeletonOf);
    const isUnlike = (name: string): boolean =>
      !originals.some((original) => resembles(original, skeletonOf(name), true));
    const fathers = role === 'patronymic' ? patronymics?.fathers : undefined;
    const names = fathers ?? person.stock.offered[kind];
    const name = drawsFor(mention.occurs)(names)(mention.label.number, isUnlike);
    if (!name || role === 'given') return name;
    if (role === 'patronymic') return patronymics?.of(name, person.gender) ?? name;
    return (person.gender === 'f' && genderedSurnames?.feminineOf(name)) || name;
  }

  return (mention) => {
    if (mention.label.category !== 'person') return undefined;
    const { original } = mention.slot;
    const person = personOf(mention.entity);
    const parts = partsOfMention(mention.slot, person, language);
    const words = parts.map(({ role, isInitial }) => {
      const word = wordFor(role, person, mention);
      return word && isInitial ? `${word[0]}.` : word;
    });
    if (words.includes(undefined)) return undefined;
    const joined = words.join(mention.segment.hidden && !original.includes(' ') ? '' : ' ');
    // An initial's own full stop may stand after the mention.
    const name = mention.slot.after.startsWith('.') ? joined.replace(/\.$/, '') : joined;
    const isRomanised = isCyrillic(name) && !isCyrillic(original);
    const head = isRomanised ? name.replace(/\p{L}+/gu, (word) => romanised(word)) : name;
    const needsGender =
      person.naming.genderedSurnames || parts.some(({ role }) => role === 'given');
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
