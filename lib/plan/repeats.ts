import { languageFor, titlesIn } from '@/lib/languages';
import { CATEGORIES, type Category } from '@/lib/model/category';
import type { Name } from '@/lib/model/entity';
import type { HiddenName } from '@/lib/model/hidden-names';
import type { TextRange } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { isNamesake } from '@/lib/pseudonyms/entities';
import { nameFinderFor } from '@/lib/text/name-finder';
import { addTo } from '@/lib/text/occurrence';
import { hasCapital, wordsOf } from '@/lib/text/words';

/**
 * In these categories the same words mean the same thing wherever they stand. That is not so for an
 * age or a job.
 */
const REPEATING: readonly Category[] = ['person', 'place', 'organisation', 'identifier', 'contact'];
/** An initial or a small number is too common to look for. */
const TOO_COMMON = /^\P{L}{0,3}$|^\p{L}\P{L}?$/u;
/** With a capital, in a script that has none, or as a code of letters and digits. */
const NAME_WORD = /\p{Lu}|^\p{Lo}|\p{L}\p{N}/u;
const MIN_PART_LENGTH = 3;

export interface Repeat extends TextRange {
  of: Name;
  by: readonly string[];
}

/** `other` and a project's own categories hold nicknames as well as ordinary phrases. */
function isOpenCategory(category: Category): boolean {
  return category === 'other' || !(CATEGORIES as readonly string[]).includes(category);
}

/** *Zuzu* and *Jack the Lad*, but not *my sister*, *My sister* or *May 2019*. */
function isWrittenAsName(name: string): boolean {
  const items = name.trim().split(/\s+/);
  return [items[0]!, items.at(-1)!].every((item) => NAME_WORD.test(item));
}

export function isTooCommon({ name }: Name): boolean {
  return TOO_COMMON.test(name);
}

/** Whether it is hidden wherever it stands, and looked for by the leak check. */
export function canRepeat(hidden: Name & Pick<HiddenName, 'isRare'>): boolean {
  const { name, category, isRare = false } = hidden;
  if (isTooCommon(hidden)) return false;
  return (
    REPEATING.includes(category) || (isOpenCategory(category) && (isRare || isWrittenAsName(name)))
  );
}

/** Whether only a dictionary can tell if it is a name: one word in lower case, in an open category. */
export function needsDictionary(hidden: Name): boolean {
  return (
    !canRepeat(hidden) && canRepeat({ ...hidden, isRare: true }) && /^\p{L}\S*$/u.test(hidden.name)
  );
}

/** The words of a person's name that could name them alone: all but titles and very short ones. */
export function partsOfName({ name, category }: Name, language = 'und'): string[] {
  if (category !== 'person') return [];
  const { isTitle } = titlesIn(languageFor(language));
  return wordsOf(name)
    .map(({ start, end }) => name.slice(start, end))
    .filter(
      (part) =>
        part !== name && part.length >= MIN_PART_LENGTH && hasCapital(part) && !isTitle(part),
    );
}

/**
 * Every place where one of `names` stands. In running text *will* is no repeat of *Will*. In hidden
 * text, which people rarely read, any case counts, and so does one word of a person's name. Such a
 * word is put down to the first of `names` that has it.
 */
export function repeatsOf(content: Content, names: readonly HiddenName[]): Repeat[] {
  const repeating = names.filter((each) => canRepeat(each) && !isNamesake(each));
  if (repeating.length === 0) return [];
  const find = nameFinderFor(content.segments);
  const repeats: Repeat[] = [];
  const bearers = new Map<string, HiddenName[]>();
  for (const of of repeating) {
    const needsCapital = hasCapital(of.name) && wordsOf(of.name).length === 1;
    for (const { segment, segmentId, start, end } of find(of.name)) {
      if (segment.hidden || !needsCapital || hasCapital(segment.text.slice(start, end)))
        repeats.push({ segmentId, start, end, of, by: of.by });
    }
    for (const part of partsOfName(of)) addTo(bearers, part, of);
  }
  for (const [part, own] of bearers) {
    for (const { segment, segmentId, start, end } of find(part)) {
      if (!segment.hidden && !segment.holds) continue;
      const by = [...new Set(own.flatMap((each) => each.by))];
      repeats.push({ segmentId, start, end, of: own[0]!, by });
    }
  }
  return repeats;
}
