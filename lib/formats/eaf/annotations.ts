import { InputError } from '@/lib/model/errors';
import { groupBy } from '@/lib/model/group-by';
import type { Range } from '@/lib/model/range';
import { checkDepth } from '../limits';
import type { Field } from '../patch/fields';
import { enclosing, inTimeOrder, type Tier } from '../tiers/tier';

export interface Annotation {
  id: string | undefined;
  field: Field;
  /** The time slots of an alignable annotation. */
  from: string | undefined;
  to: string | undefined;
  /** The parent of a reference annotation, and the sibling before it. */
  refersTo: string | undefined;
  previous: string | undefined;
}

export interface EafTier extends Omit<Tier, 'fields'> {
  parentName: string | undefined;
  annotations: Annotation[];
}

/** Seconds by slot id, in the file's order. A slot may have no time. */
export type Slots = ReadonlyMap<string, number | undefined>;

/** For each slot, the nearest time that is known in one direction. */
function boundsOf(
  order: readonly string[],
  slots: Slots,
  neighbours: ReadonlyMap<string, string>,
): Map<string, number | undefined> {
  const bounds = new Map<string, number | undefined>();
  let last: number | undefined;
  for (const first of order) {
    last = slots.get(first) ?? last;
    const chain = new Set<string>();
    let slot: string | undefined = first;
    while (slot && slots.get(slot) === undefined && !bounds.has(slot) && !chain.has(slot)) {
      chain.add(slot);
      slot = neighbours.get(slot);
    }
    const bound = (slot ? (slots.get(slot) ?? bounds.get(slot)) : undefined) ?? last;
    for (const each of chain) bounds.set(each, bound);
  }
  return bounds;
}

/**
 * Gives alignable annotations their times. A slot without a time is not interpolated: its
 * annotation gets all the time in which it can lie, so that the hum cannot miss it.
 */
function assignTimes(annotations: readonly Annotation[], slots: Slots): void {
  const before = new Map<string, string>();
  const after = new Map<string, string>();
  for (const { from, to } of annotations) {
    if (!from || !to) continue;
    if (slots.get(to) === undefined) before.set(to, from);
    if (slots.get(from) === undefined) after.set(from, to);
  }
  const order = before.size + after.size > 0 ? [...slots.keys()] : [];
  const earliest = boundsOf(order, slots, before);
  const latest = boundsOf(order.toReversed(), slots, after);
  for (const { field, from, to } of annotations) {
    if (!from || !to) continue;
    const start = slots.get(from) ?? earliest.get(from);
    const end = slots.get(to) ?? latest.get(to);
    if (start === undefined || end === undefined) continue;
    field.time = { start: Math.min(start, end), end: Math.max(start, end) };
  }
}

/** An alignable annotation does not name its parent. Shared slots tell, or else the times. */
function attachAlignable(tier: EafTier, parentTier: EafTier): void {
  const sorted = inTimeOrder(parentTier.annotations.map(({ field }) => field));
  const startingAt = new Map(parentTier.annotations.map(({ from, field }) => [from, field]));
  const endingAt = new Map(parentTier.annotations.map(({ to, field }) => [to, field]));
  for (const { field, from, to } of tier.annotations) {
    if (!from) continue;
    field.parent = startingAt.get(from) ?? (field.time && enclosing(sorted, field.time));
    if (field.parent && !endingAt.has(to)) startingAt.set(to, field.parent);
  }
}

/** The order of a symbolic subdivision is that of its links, not that of the file. */
function inLinkedOrder(annotations: readonly Annotation[]): readonly Annotation[] {
  const isInOrder = annotations.every(
    ({ previous }, at) => !previous || previous === annotations[at - 1]?.id,
  );
  if (isInOrder) return annotations;
  const following = groupBy(annotations, ({ previous }) => previous);
  const ordered = new Set<Annotation>();
  for (let next of [...(following.get(undefined) ?? []), ...annotations] as (
    Annotation | undefined
  )[]) {
    while (next && !ordered.has(next)) {
      ordered.add(next);
      next = following.get(next.id)?.[0];
    }
  }
  return [...ordered];
}

function inheritedTime(field: Field): Range | undefined {
  let ancestor: Field | undefined = field;
  for (let depth = 0; ancestor && !ancestor.time; depth++) {
    checkDepth(depth);
    ancestor = ancestor.parent;
  }
  return ancestor?.time;
}

/** Gives every annotation its parent and its time. */
export function linkTiers(tiers: readonly EafTier[], slots: Slots): Tier[] {
  const annotations = tiers.flatMap((tier) => tier.annotations);
  assignTimes(annotations, slots);
  const parentNames = new Set(tiers.map(({ parentName }) => parentName));
  const byId = new Map<string | undefined, Field>();
  const index = (some: readonly EafTier[]) => {
    for (const tier of some) for (const { id, field } of tier.annotations) byId.set(id, field);
  };
  // Index only parent tiers at first. The lowest tiers are the largest, and in a valid file nothing
  // refers to them.
  index(tiers.filter(({ name }) => parentNames.has(name)));
  if (annotations.some(({ refersTo }) => refersTo && !byId.has(refersTo))) index(tiers);
  for (const { id, field, refersTo } of annotations) {
    if (!refersTo) continue;
    field.parent = byId.get(refersTo);
    if (field.parent === field) throw new InputError(`The annotation ${id} refers to itself.`);
  }
  const byName = new Map(tiers.map((tier) => [tier.name, tier]));
  for (const tier of tiers) {
    const parentTier = tier.parentName === undefined ? undefined : byName.get(tier.parentName);
    if (parentTier && tier.annotations.some(({ from }) => from)) attachAlignable(tier, parentTier);
  }
  for (const { field } of annotations) field.time = inheritedTime(field);
  return tiers.map(({ annotations: own, ...tier }) => {
    const fields = inLinkedOrder(own).map(({ field }) => field);
    const isAlignable = own.every(({ from, field }) => from && field.time);
    return { ...tier, fields: isAlignable ? inTimeOrder(fields) : fields };
  });
}
