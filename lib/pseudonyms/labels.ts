import type { Category } from '@/lib/model/category';
import type { Edit } from '@/lib/model/mention';
import type { HiddenSpan } from '@/lib/model/plan';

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

/** Numbers entities by first appearance in `spans`. Those in `frozen` keep their numbers. */
export function assignLabels(
  spans: Iterable<HiddenSpan>,
  frozen: readonly Label[] = [],
): Map<string, Label> {
  const labels = new Map(frozen.map((label) => [label.entityId, label]));
  const highest = new Map<Category, number>();
  for (const { category, number } of frozen) {
    highest.set(category, Math.max(number, highest.get(category) ?? 0));
  }
  for (const { entity } of spans) {
    if (labels.has(entity.id)) continue;
    const number = (highest.get(entity.category) ?? 0) + 1;
    highest.set(entity.category, number);
    labels.set(entity.id, { entityId: entity.id, category: entity.category, number });
  }
  return labels;
}

/** The edits of the `numbered` scheme. `replacements`, by entity id, are the team's own words. */
export function numberedEdits(
  spans: readonly HiddenSpan[],
  labels: ReadonlyMap<string, Label>,
  replacements: ReadonlyMap<string, string> = new Map(),
): Edit[] {
  return spans.map(({ segmentId, start, end, entity }) => {
    const { category, number } = labels.get(entity.id)!;
    const replacement = replacements.get(entity.id) ?? `${labelWord(category)}#${number}`;
    return { segmentId, start, end, replacement };
  });
}
