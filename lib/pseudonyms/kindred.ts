// Finds the names that can affect each other's entities, so that after a change only those are
// grouped again.
import type { EntityEdits, Name } from '@/lib/model/entity';
import { spellingsOf } from '@/lib/text/keys';
import { addTo } from '@/lib/text/occurrence';
import { isGrouped, readingsOf } from './grouping';
import { isFormOf, isInitial, isWordOf, type NameWord, type ParsedName } from './name-match';

type Reading = ReturnType<typeof readingsOf>[0];

interface Member<T> {
  item: T;
  reading: Reading;
}

function wholeWords({ words, category }: Reading): NameWord[] {
  return category === 'person' ? words.filter((word) => !isInitial(word)) : words;
}

/** Whether one name may be a form of another. A wrong yes only costs time, so it errs that way. */
function mayBeFormOf(form: Reading, full: Reading): boolean {
  if (form.category !== full.category) return false;
  const words = wholeWords(form);
  if (words.length === 0 && form.words.length > 0) return isFormOf(form, full);
  return words.every((word) => full.words.some((base) => isWordOf(word, base)));
}

function initialsOf({ words }: ParsedName): string[] {
  return spellingsOf(words[0]?.key ?? '').map((key) => `${key[0] ?? ''} ${words.length}`);
}

/**
 * The match keys under which a name is filed as a form. It shares one with each name that it may be
 * a form of.
 */
function signsAsForm(reading: Reading): Iterable<string> {
  return wholeWords(reading)[0]?.asForm ?? initialsOf(reading);
}

function signsAsBase(reading: Reading): Iterable<string> {
  return new Set([...reading.words.flatMap(({ asBase }) => asBase), ...initialsOf(reading)]);
}

/**
 * Keys that link names whatever their other words are: the entity's id and, after a title, the
 * surname.
 */
function tiesOf({ id, gender, words }: Reading): string[] {
  return gender ? [id, `titled ${words.at(-1)?.key}`] : [id];
}

export class Kindred<T extends Name> {
  private readonly byTie = new Map<string, T[]>();
  private readonly asForm = new Map<string, Member<T>[]>();
  private readonly asBase = new Map<string, Member<T>[]>();

  constructor(private readonly language: string) {}

  add(item: T): void {
    for (const reading of readingsOf(item, this.language)) {
      for (const tie of tiesOf(reading)) addTo(this.byTie, tie, item);
      if (!isGrouped(item)) continue;
      const member = { item, reading };
      for (const sign of signsAsForm(reading)) addTo(this.asForm, sign, member);
      for (const sign of signsAsBase(reading)) addTo(this.asBase, sign, member);
    }
  }

  private *neighboursOf(item: T, merges: ReadonlyMap<string, string[]>): Generator<T> {
    for (const reading of readingsOf(item, this.language)) {
      for (const tie of [...tiesOf(reading), ...(merges.get(reading.id) ?? [])])
        yield* this.byTie.get(tie) ?? [];
      if (!isGrouped(item)) continue;
      for (const sign of signsAsForm(reading))
        for (const other of this.asBase.get(sign) ?? [])
          if (mayBeFormOf(reading, other.reading)) yield other.item;
      for (const sign of signsAsBase(reading))
        for (const other of this.asForm.get(sign) ?? [])
          if (mayBeFormOf(other.reading, reading)) yield other.item;
    }
  }

  /**
   * `changed`, with every name that `counts` and is linked to one of them, directly or through
   * others. Undefined if that makes more than `most`.
   */
  around(
    changed: readonly T[],
    counts: (item: T) => boolean,
    { sameAs }: EntityEdits,
    most: number,
  ): Set<T> | undefined {
    const merges = new Map<string, string[]>();
    for (const [from, to] of sameAs ?? []) {
      addTo(merges, from, to);
      addTo(merges, to, from);
    }
    const reached = new Set(changed);
    for (const item of reached) {
      if (reached.size > most) return undefined;
      for (const other of this.neighboursOf(item, merges)) if (counts(other)) reached.add(other);
    }
    return reached;
  }
}
