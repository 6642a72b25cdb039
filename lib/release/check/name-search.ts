// Looks for hidden names in any text: in any case, inflected, respelt or run into an identifier.
import { loadLexicon } from '@/lib/detect/lexicon';
import { TAG } from '@/lib/detect/lexicon/tags';
import { pause } from '@/lib/detect/pause';
import type { LoadAsset } from '@/lib/detect/recogniser';
import { baseLanguage } from '@/lib/detect/words/inflection';
import type { Name } from '@/lib/model/entity';
import type { Range } from '@/lib/model/range';
import { canRepeat, partsOfName } from '@/lib/plan/repeats';
import { memoised } from '@/lib/pseudonyms/memoised';
import { morphologyOf, spellingsOf, wordKey } from '@/lib/pseudonyms/morphology';
import { signsOf, withoutEnding } from '@/lib/pseudonyms/name-words';
import { addTo } from '@/lib/text/occurrence';
import { hasCapital, partsOf } from '@/lib/text/words';

/** Shorter words are forms of too much. */
const MIN_INFLECTED_LETTERS = 4;
const MAX_GAP_CHARACTERS = 40;
const SLICE_CHARACTERS = 2 ** 17;
/** No name is longer, so slices that overlap by this much miss none. */
const OVERLAP_CHARACTERS = 500;

export interface Match extends Range {
  name: string;
}

export type NameSearch = (text: string) => Promise<Match[]>;

interface Wanted {
  name: string;
  /** For each of its words, the signs by which that is known. */
  words: string[][];
  /** Set for a name that is an ordinary word in lower case: _will_ gives no _Will_ away. */
  needsCapital: boolean;
}

function keysOf(text: string): string[] {
  return partsOf(text).map(({ start, end }) => wordKey(text.slice(start, end)));
}

/** `names` are as they stood in the original. Dates, ages and the like name nobody, and are left out. */
export async function createNameSearch(
  names: readonly Name[],
  language: string,
  loadAsset: LoadAsset,
): Promise<NameSearch> {
  const lexicon = await loadLexicon(baseLanguage(language), loadAsset);
  const { basesOf, guessBase } = morphologyOf(language);
  const byFirstSign = new Map<string, Wanted[]>();
  const forms = names
    .filter(canRepeat)
    .flatMap((each) => [withoutEnding(each.name), ...partsOfName(each)]);
  for (const name of new Set(forms)) {
    const keys = keysOf(name);
    for (const own of keys.length > 1 ? [keys, [keys.join('')]] : [keys]) {
      const words = own.map((key) => [
        ...new Set([key, guessBase(key)].flatMap((each) => signsOf(each, 'wanted'))),
      ]);
      const isOrdinary = own.every((key) => lexicon.entryOf(key).own.includes(TAG.common));
      const wanted = {
        name,
        words,
        needsCapital: own.length === 1 && isOrdinary && hasCapital(name),
      };
      for (const sign of words[0] ?? []) addTo(byFirstSign, sign, wanted);
    }
  }
  // In lower case, an ordinary word is not taken for a form of a name: *ainoa* is no *Aino*.
  const signsIn = memoised((word): string[] => {
    const key = wordKey(word);
    const mayBeForm =
      key.length >= MIN_INFLECTED_LETTERS &&
      (hasCapital(word) ||
        ((/[^a-z\d]/.test(key) || baseLanguage(language) === 'fi') && !isCommon(key)));
    return mayBeForm ? basesOf(key).flatMap((base) => signsOf(base, 'found')) : spellingsOf(key);
  });
  function isCommon(key: string): boolean {
    const { own, stem } = lexicon.entryOf(key);
    return (own + stem).includes(TAG.common);
  }

  function search(text: string): Match[] {
    const parts = partsOf(text);
    const wordAt = (at: number): string => text.slice(parts[at]!.start, parts[at]!.end);
    const continues = ({ words }: Wanted, first: number): boolean =>
      words.every(
        (signs, step) =>
          step === 0 ||
          (first + step < parts.length &&
            parts[first + step]!.start - parts[first + step - 1]!.end <= MAX_GAP_CHARACTERS &&
            signsIn(wordAt(first + step)).some((sign) => signs.includes(sign))),
      );
    const matches: Match[] = [];
    for (let at = 0; at < parts.length; at++) {
      const word = wordAt(at);
      let best: Wanted | undefined;
      for (const sign of signsIn(word)) {
        for (const wanted of byFirstSign.get(sign) ?? []) {
          const isLonger = wanted.words.length > (best?.words.length ?? 0);
          if (isLonger && (!wanted.needsCapital || hasCapital(word)) && continues(wanted, at))
            best = wanted;
        }
      }
      if (!best) continue;
      const { start } = parts[at]!;
      at += best.words.length - 1;
      matches.push({ name: best.name, start, end: parts[at]!.end });
    }
    return matches;
  }

  return async (text) => {
    const matches: Match[] = [];
    for (let from = 0; from < text.length && byFirstSign.size > 0; from += SLICE_CHARACTERS) {
      await pause();
      const first = Math.max(0, from - OVERLAP_CHARACTERS);
      for (const { name, start, end } of search(
        text.slice(first, from + SLICE_CHARACTERS + OVERLAP_CHARACTERS),
      )) {
        const isOwn = first + start >= from && first + start < from + SLICE_CHARACTERS;
        if (isOwn) matches.push({ name, start: first + start, end: first + end });
      }
    }
    return matches;
  };
}
