import type { Category } from '@/lib/model/category';
import type { HiddenSpan } from '@/lib/model/plan';
import { idsOf } from './entities';

/** An entity's number within its category. */
export interface Label {
  entityId: string;
  category: Category;
  number: number;
}

/** The word before the number: `Name`, `Place`, `Date`. */
export function labelWord(category: Category): string {
  return category === 'person' ? 'Name' : category.charAt(0).toUpperCase() + category.slice(1);
}

export function labelText({ category, number }: Label): string {
  return `${labelWord(category)}#${number}`;
}

/**
 * Numbers entities by first appearance in `spans`. Those in `frozen` keep their numbers, and an
 * entity that has grown (*Maria* into *Maria Keller*) takes over the number of its earlier form.
 */
export function assignLabels(
  spans: Iterable<Pick<HiddenSpan, 'entity'>>,
  frozen: readonly Label[] = [],
): Map<string, Label> {
  const keyOf = (category: Category, id: string): string => `${category} ${id}`;
  const free = new Map(frozen.map((label) => [keyOf(label.category, label.entityId), label]));
  const highest = new Map<Category, number>();
  for (const { category, number } of frozen) {
    highest.set(category, Math.max(number, highest.get(category) ?? 0));
  }
  const labels = new Map<string, Label>();
  for (const { entity } of spans) {
    if (labels.has(entity.id)) continue;
    const { category } = entity;
    const key = idsOf(entity)
      .map((id) => keyOf(category, id))
      .find((each) => free.has(each));
    const number = key ? free.get(key)!.number : (highest.get(category) ?? 0) + 1;
    if (key) free.delete(key);
    else highest.set(category, number);
    labels.set(entity.id, { entityId: entity.id, category, number });
  }
  return labels;
}
