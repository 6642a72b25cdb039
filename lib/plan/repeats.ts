import type { Category } from '@/lib/model/category';
import type { TextRange } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import type { Name } from '@/lib/model/entity';
import { nameFinderFor } from '@/lib/text/name-finder';
import { isTitle } from '@/lib/text/titles';
import { hasCapital, wordsOf } from '@/lib/text/words';

/** The same words mean the same thing wherever they stand. That is not so for an age or a job. */
const REPEATING: readonly Category[] = ['person', 'place', 'organisation', 'identifier', 'contact'];
/** An initial or a small number is too common to hide wherever it stands. */
const TOO_COMMON = /^\P{L}{0,3}$|^\p{L}\P{L}?$/u;
const MIN_PART_LENGTH = 3;

export interface Repeat extends TextRange {
  of: Name;
}

export function canRepeat({ name, category }: Name): boolean {
  return REPEATING.includes(category) && !TOO_COMMON.test(name);
}

/** The words of a person's name that could name them alone. */
export function partsOfName({ name, category }: Name): string[] {
  if (category !== 'person') return [];
  return wordsOf(name)
    .map(({ start, end }) => name.slice(start, end))
    .filter(
      (part) =>
        part !== name && part.length >= MIN_PART_LENGTH && hasCapital(part) && !isTitle(part),
    );
}

/**
 * Every place where one of `names` stands. In running text *will* is no repeat of *Will*. In
 * hidden text, which people rarely read, any case counts, and so does one word of a person's name.
 */
export function repeatsOf(content: Content, names: readonly Name[]): Repeat[] {
  const find = nameFinderFor(content.segments);
  const repeats: Repeat[] = [];
  for (const of of names) {
    if (!canRepeat(of)) continue;
    const needsCapital = hasCapital(of.name) && wordsOf(of.name).length === 1;
    for (const { segment, segmentId, start, end } of find(of.name)) {
      if (segment.hidden || !needsCapital || hasCapital(segment.text.slice(start, end))) {
        repeats.push({ segmentId, start, end, of });
      }
    }
    for (const { segment, segmentId, start, end } of partsOfName(of).flatMap(find)) {
      if (segment.hidden || segment.holds) repeats.push({ segmentId, start, end, of });
    }
  }
  return repeats;
}
