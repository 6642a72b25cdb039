import type { Lexicon } from '@/lib/detect/lexicon';
import { SPOKEN_BANDS, TAG } from '@/lib/detect/lexicon/tags';
import { understoodIn } from '@/lib/languages';
import type { NameKind, NamesFile } from '@/lib/pseudonyms/data/name-stock';
import { isCyrillic, wordKey } from '@/lib/text/keys';
import { capitalised, listedWords } from '@/lib/text/words';
import { RECIPES } from '../languages';
import { fakerLocales, fakerPerson } from '../lexicons/sources';

const MOST_OFFERED = 400;
const MOST_SURNAMES = 3000;
const PLAIN_NAME = /^\p{Lu}\p{Ll}{2,}$/u;

const keysOf = (names: readonly string[]): string[] => [...new Set(names.map(wordKey))].sort();

function byFrequency(names: readonly string[], { entryOf }: Lexicon): string[] {
  const bandOf = (name: string): number => {
    const { own } = entryOf(wordKey(name));
    const band = [...SPOKEN_BANDS].findIndex((tag) => own.includes(tag));
    return band >= 0 ? band : SPOKEN_BANDS.length + Number(!own.includes(TAG.seenCapitalised));
  };
  return names.toSorted((a, b) => bandOf(a) - bandOf(b));
}

function usualIn(lists: string, kind: NameKind): string[] {
  return listedWords(RECIPES[lists]!.usualNames?.[kind]);
}

function listsOf(lexicon: Lexicon): Record<NameKind, string[]> {
  const { nameLists } = lexicon.language;
  const { names, frequentSurnames } = RECIPES[nameLists]!;
  if (names) return names();
  const { female, male, surname } = fakerPerson(nameLists);
  return {
    female: byFrequency(female, lexicon),
    male: byFrequency(male, lexicon),
    surname: [...(frequentSurnames?.().slice(0, MOST_SURNAMES) ?? []), ...surname],
  };
}

/** `taken` gathers the offered names, so that two people never get the same from two lists. */
export function namesOf(lexicon: Lexicon, taken: Set<string>): NamesFile {
  const { language, entryOf } = lexicon;
  const { canInflect, inflectedPlaces } = RECIPES[language.nameLists]!;
  const lists = listsOf(lexicon);
  const usual = (kind: NameKind): string[] => usualIn(language.nameLists, kind);
  const elsewhere = understoodIn(language)
    .filter((other) => other !== language)
    .flatMap(({ nameLists }) => [...usualIn(nameLists, 'female'), ...usualIn(nameLists, 'male')]);
  const known = (kind: NameKind): string[] => keysOf([...usual(kind), ...lists[kind]]);
  const [female, male] = [known('female'), known('male')];

  function suits(name: string, kind: NameKind): boolean {
    const key = wordKey(name);
    if (elsewhere.includes(name) || canInflect?.(name, kind) === false) return false;
    if (kind === 'surname') return !female.includes(key) && !male.includes(key);
    const isOrdinary = !usual(kind).includes(name) && entryOf(key).own.includes(TAG.common);
    return !isOrdinary && !(kind === 'female' ? male : female).includes(key);
  }
  function offered(kind: NameKind): string[] {
    const names = [...new Set([...usual(kind), ...lists[kind].map(capitalised)])]
      .filter((name) => PLAIN_NAME.test(name) && !taken.has(wordKey(name)) && suits(name, kind))
      .slice(0, MOST_OFFERED);
    for (const name of names) taken.add(wordKey(name));
    return names;
  }
  return {
    known: {
      female,
      male,
      surname: known('surname'),
      place: keysOf(inflectedPlaces?.() ?? []),
    },
    offered: { female: offered('female'), male: offered('male'), surname: offered('surname') },
  };
}

/** Given names from everywhere, for their gender alone. */
export function namesOfTheWorld(): NamesFile {
  const given = (gender: 'female' | 'male'): string[] =>
    keysOf(
      Object.values(fakerLocales())
        .flatMap(({ person }) => person?.first_name?.[gender] ?? [])
        .filter((name) => PLAIN_NAME.test(name) && (isCyrillic(name) || /[a-z]/.test(name))),
    );
  return {
    known: { female: given('female'), male: given('male'), surname: [], place: [] },
    offered: { female: [], male: [], surname: [] },
  };
}
