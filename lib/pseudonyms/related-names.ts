// Finds the names that can affect each other's entities, so that after a change only those are
// grouped again.
import type { EntityEdits, Name } from '@/lib/model/entity';
import { addTo } from '@/lib/text/occurrence';
import { spellingsOf } from '@/lib/text/resemblance';
import { comparedFormsOf, isGrouped } from './grouping';
import { isFormOf, isInitial, isWordOf, type NameWord, type ParsedName } from './name-match';

type ComparedName = ReturnType<typeof comparedFormsOf>[0];

interface Member<T> {
  item: T;
  compared: ComparedName;
}

function wholeWords({ words, category }: ComparedName): NameWord[] {
  return category === 'person' ? words.filter((word) => !isInitial(word)) : words;
}

/** Whether one name may be a form of another. A wrong yes only costs time, so it errs that way. */
function mayBeFormOf(form: ComparedName, full: ComparedName): boolean {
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
function matchKeysAsForm(compared: ComparedName): Iterable<string> {
  return wholeWords(compared)[0]?.asForm ?? initialsOf(compared);
}

function matchKeysAsBase(compared: ComparedName): Iterable<string> {
  return new Set([...compared.words.flatMap(({ asBase }) => asBase), ...initialsOf(compared)]);
}

/**
 * Keys that link names whatever their other words are: the entity's id and, after a title, the
 * surname.
 */
function tiesOf({ id, gender, words }: ComparedName): string[] {
  return gender ? [id, `titled ${words.at(-1)?.key}`] : [id];
}

export class RelatedNames<T extends Name> {
  private readonly byTie = new Map<string, T[]>();
  private readonly asForm = new Map<string, Member<T>[]>();
  private readonly asBase = new Map<string, Member<T>[]>();

  constructor(private readonly language: string) {}

  add(item: T): void {
    for (const compared of comparedFormsOf(item, this.language)) {
      for (const tie of tiesOf(compared)) addTo(this.byTie, tie, item);
      if (!isGrouped(item)) continue;
      const member = { item, compared };
      for (const matchKey of matchKeysAsForm(compared)) addTo(this.asForm, matchKey, member);
      for (const matchKey of matchKeysAsBase(compared)) addTo(this.asBase, matchKey, member);
    }
  }

  private *neighboursOf(item: T, merges: ReadonlyMap<string, string[]>): Generator<T> {
    for (const compared of comparedFormsOf(item, this.language)) {
      for (const tie of [...tiesOf(compared), ...(merges.get(compared.id) ?? [])])
        yield* this.byTie.get(tie) ?? [];
      if (!isGrouped(item)) continue;
      for (const matchKey of matchKeysAsForm(compared))
        for (const other of this.asBase.get(matchKey) ?? [])
          if (mayBeFormOf(compared, other.compared)) yield other.item;
      for (const matchKey of matchKeysAsBase(compared))
        for (const other of this.asForm.get(matchKey) ?? [])
          if (mayBeFormOf(other.compared, compared)) yield other.item;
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
