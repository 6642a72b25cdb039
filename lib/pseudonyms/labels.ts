import type { Category } from '@/lib/model/category';
import { groupBy } from '@/lib/model/group-by';
import { memoised } from '@/lib/model/memoised';
import type { HiddenSpan } from '@/lib/model/plan';

/** An entity's number within its category. */
export interface Label {
  entityId: string;
  category: Category;
  number: number;
}

/** The word before the number: `Name`, `Place`, `Date`. */
function labelWord(category: Category): string {
  return category === 'person' ? 'Name' : category.charAt(0).toUpperCase() + category.slice(1);
}

export function labelText({ category, number }: Label): string {
  return `${labelWord(category)}#${number}`;
}

/**
 * Numbers entities by first appearance in `spans`, each with the lowest number that is free. Those
 * in `frozen` keep theirs, so freezing some numbers changes none. An entity that has grown (*Maria*
 * into *Maria Keller*) takes over the number of its earlier form.
 */
export function assignLabels(
  spans: Iterable<Pick<HiddenSpan, 'entity'>>,
  frozen: readonly Label[] = [],
): Map<string, Label> {
  const byCategory = groupBy(frozen, ({ category }) => category);
  const numbersOf = memoised((category) => {
    // An entity that was split may have frozen two numbers under one id. It keeps the first.
    const own = (byCategory.get(category) ?? []).sort((a, b) => b.number - a.number);
    return {
      unclaimed: new Map(own.map(({ entityId, number }) => [entityId, number])),
      taken: new Set(own.map(({ number }) => number)),
      last: 0,
    };
  });
  const labels = new Map<string, Label>();
  for (const { entity } of spans) {
    if (labels.has(entity.id)) continue;
    const { id: entityId, category } = entity;
    const numbers = numbersOf(category);
    const { unclaimed, taken } = numbers;
    const frozenAs = unclaimed.has(entityId)
      ? entity
      : entity.forms.find(({ id }) => unclaimed.has(id));
    if (!frozenAs) while (taken.has(++numbers.last));
    const number = frozenAs ? unclaimed.get(frozenAs.id)! : numbers.last;
    if (frozenAs) unclaimed.delete(frozenAs.id);
    labels.set(entityId, { entityId, category, number });
  }
  return labels;
}
