import { groupBy } from '@/lib/model/group-by';
import type { ListedName } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import type { UnattendedPlan } from '@/lib/plan/unattended';

/** A listed name, with other ways in which it is written. */
export interface NameWithForms extends ListedName {
  forms?: string[];
}

/** Who or what was hidden. It can be edited, and given back as a row of a list. */
export interface FoundEntity extends NameWithForms {
  forms: string[];
  mentions: number;
  /** What stands in the text for them now. */
  replacedBy: string[];
}

/** In the order of their first appearance. A replacement that `listed` gave stays on its entity. */
export function entitiesIn(
  content: Content,
  { spans, edits }: UnattendedPlan,
  listed: readonly ListedName[],
): FoundEntity[] {
  const { textOf } = indexOf(content);
  const typed = new Map(listed.map(({ name, replacement }) => [name, replacement]));
  const changes = spans.map((span, at) => ({ span, edit: edits[at]! }));
  return Array.from(groupBy(changes, ({ span }) => span.entity.id).values(), (own) => {
    const { name, category } = own[0]!.span.entity;
    return {
      ...{ name, category, replacement: typed.get(name), mentions: own.length },
      forms: [...new Set(own.map(({ span }) => textOf(span)))],
      replacedBy: [...new Set(own.map(({ edit }) => edit.wording ?? edit.replacement))],
    };
  });
}

/** A row for each name and each form. A form has no replacement of its own, so its entity's is inflected. */
export function rowsOf(names: readonly NameWithForms[]): ListedName[] {
  return names.flatMap(({ name, category, replacement, forms = [] }) => [
    { name, category, ...(replacement && { replacement }) },
    ...forms.filter((form) => form !== name).map((form) => ({ name: form, category })),
  ]);
}
