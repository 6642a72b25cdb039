// The team's own list, which always matches.
import { type Language, languageFor, titlesIn } from '@/lib/languages';
import { groupBy } from '@/lib/model/group-by';
import { memoised } from '@/lib/model/memoised';
import type { ListedName, TextRange } from '@/lib/model/mention';
import { pause } from '@/lib/model/pause';
import type { Segment } from '@/lib/model/segment';
import { isCyrillic, keyOf } from '@/lib/text/keys';
import { nameFinderFor, namesPresentIn, type Occurrence } from '@/lib/text/name-finder';
import { skeletonOf } from '@/lib/text/resemblance';
import { Spellings } from '@/lib/text/spellings';
import { hasCapital } from '@/lib/text/words';
import { isOrdinary, loadLexicon, type Lexicon } from './lexicon';
import type { RecogniserFinding, RecogniserFactory } from './recogniser';
import { inSegments, passagesOf, usageIn, type TierPassage } from './words/passages';
import { isCapitalised, isWord, tokensOf, type Token } from './words/tokens';

const SCORES = { form: 0.9, part: 0.7, ordinaryWord: 0.15 };
const MIN_PART_LETTERS = 3;

/** Listed words that may stand in any inflected form, and in either alphabet. */
interface Wanted {
  /** For each word of the name, the match keys by which it is recognised. */
  words: Set<string>[];
  entry: ListedName;
  isPart: boolean;
}

/** Marks a stem's sound with an alphabet, so that *Anna* finds *Анна* but not *Ana*. */
function soundIn(inCyrillic: boolean, stem: string): string {
  return `${inCyrillic ? 'Cyrillic' : 'Latin'} ${skeletonOf(stem)}`;
}

function matchKeysOfName(key: string, { endings }: Language): Set<string> {
  const stems = endings.stemsOfName(key);
  const spelt = [...stems, endings.romanisedStemOf?.(key) ?? key];
  return new Set([...stems, ...spelt.map((stem) => soundIn(!isCyrillic(key), stem))]);
}

function wantedFor(entry: ListedName, language: Language): Wanted[] {
  const tokens = tokensOf(entry.name).filter(({ shape }) => shape !== 'mark');
  if (tokens.length === 0 || !tokens.every(isWord)) return [];
  const matchKeys = ({ key }: Token): Set<string> => matchKeysOfName(key, language);
  const { isTitle } = titlesIn(language);
  const parts = tokens.filter(
    (token) => isCapitalised(token) && token.key.length >= MIN_PART_LETTERS && !isTitle(token.text),
  );
  const hasParts = entry.category === 'person' && tokens.length > 1;
  return [
    { words: tokens.map(matchKeys), entry, isPart: false },
    ...(hasParts ? parts : []).map((part) => ({ words: [matchKeys(part)], entry, isPart: true })),
  ];
}

function formFinder(names: readonly ListedName[], language: Language, lexicon?: Lexicon) {
  const all = names.flatMap((entry) => wantedFor(entry, language));
  // A first name that many on the list share is looked for once.
  const distinct = groupBy(all, (wanted) =>
    wanted.isPart ? [...wanted.words[0]!].join() : wanted,
  );
  const firsts = [...distinct.values()].flatMap(([wanted]) =>
    Array.from(wanted!.words[0]!, (matchKey) => ({ matchKey, wanted: wanted! })),
  );
  const byMatchKey = groupBy(firsts, ({ matchKey }) => matchKey);
  const matchKeysOfWord = memoised((key) => {
    const stems = language.endings.stemsOfWord(key);
    return [...stems, ...stems.map((stem) => soundIn(isCyrillic(key), stem))];
  });

  return (passage: TierPassage, isCaseless: boolean): RecogniserFinding[] => {
    const words = passage.tokens.filter(({ key }) => !/^[-']$/.test(key));
    return words.flatMap((first, at) => {
      if (!isWord(first)) return [];
      const fits = (matchKeys: Set<string>, step: number): boolean =>
        at + step < words.length &&
        matchKeysOfWord(words[at + step]!.key).some((matchKey) => matchKeys.has(matchKey));
      const matches = matchKeysOfWord(first.key).flatMap(
        (matchKey) =>
          byMatchKey.get(matchKey)?.filter(({ wanted }) => wanted.words.every(fits)) ?? [],
      );
      return [...new Set(matches.map(({ wanted }) => wanted))].flatMap(
        ({ words: wanted, entry, isPart }) => {
          const found = words.slice(at, at + wanted.length);
          const lacksCapital = isCaseless ? first.shape !== 'capital' : !isCapitalised(first);
          const isDoubtful =
            wanted.length === 1 &&
            lacksCapital &&
            hasCapital(entry.name) &&
            (!lexicon || isOrdinary(first.key, lexicon));
          const score = isDoubtful ? SCORES.ordinaryWord : isPart ? SCORES.part : SCORES.form;
          const reasons = [
            `${isPart ? 'Part' : 'A form'} of “${entry.name}”, which is on your list`,
          ];
          return inSegments(passage, { start: first.start, end: found.at(-1)!.end }).map(
            (range) => {
              return { ...range, category: entry.category, score, reasons };
            },
          );
        },
      );
    });
  };
}

function rangeKey({ segmentId, start, end }: TextRange): string {
  return `${start}:${end}:${segmentId}`;
}

export const nameListRecogniser: RecogniserFactory = async (settings, loadAsset) => {
  const { names } = settings;
  if (names.length === 0) return undefined;
  const language = languageFor(settings.language);
  // The list must match also when the word lists fail, which their own recogniser reports.
  const lexicon = await loadLexicon(settings.language, loadAsset).catch(() => undefined);
  const findForms = formFinder(names, language, lexicon);
  const positions = groupBy(names.keys(), (at) => names[at]!.name);
  const spellings = new Spellings();
  for (const name of positions.keys()) spellings.add(name);

  /** A listed *Will* leaves *will* alone, but only where the text shows that it uses capitals. */
  function isOrdinaryUse(
    { name }: ListedName,
    { segment, start, end }: Occurrence,
    cased: Set<Segment>,
  ): boolean {
    const text = segment.text.slice(start, end);
    const standsAlone = !/[\p{L}\p{N}@/_]\.?$/u.test(
      segment.text.slice(Math.max(0, start - 2), start),
    );
    return (
      hasCapital(name) &&
      !hasCapital(text) &&
      cased.has(segment) &&
      standsAlone &&
      !!lexicon &&
      isOrdinary(keyOf(text), lexicon)
    );
  }

  return {
    id: 'list',
    async recognise(document) {
      const prose = passagesOf(document).filter(({ isProse }) => isProse);
      const isCaseless = (passage: TierPassage): boolean =>
        usageIn(passage, document, language).caseless;
      const cased = new Set(
        prose.flatMap((each) => (isCaseless(each) ? [] : each.parts.map(({ segment }) => segment))),
      );
      const find = nameFinderFor(document);
      const listed: RecogniserFinding[] = [];
      const present = namesPresentIn(document, spellings).flatMap((name) => positions.get(name)!);
      for (const entry of present.sort((a, b) => a - b).map((at) => names[at]!)) {
        await pause();
        for (const found of find(entry.name)) {
          if (isOrdinaryUse(entry, found, cased)) continue;
          const { segmentId, start, end } = found;
          const exact = entry.replacement ? true : undefined;
          listed.push({
            segmentId,
            start,
            end,
            category: entry.category,
            score: 1,
            certain: true,
            exact,
            reasons: ['On your list of names'],
          });
        }
      }
      const taken = new Set(listed.map(rangeKey));
      const forms = prose.flatMap((passage) => findForms(passage, isCaseless(passage)));
      return [...listed, ...forms.filter((form) => !taken.has(rangeKey(form)))];
    },
  };
};
