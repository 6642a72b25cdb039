import { groupBy } from '@/lib/model/group-by';
import { byPosition } from '@/lib/model/range';
import { checkDepth } from '../limits';
import type { Field, Fields } from '../patch/fields';
import { nestByTime } from './nest';
import { kindOfTier, ownerInName } from './roles';
import { meanSecondsOf, type Tier } from './tier';
import { wordTimesOf } from './word-times';

const UNTIMED = { start: Number.MAX_VALUE, end: Number.MAX_VALUE };

function isShown(field: Field): boolean {
  return !field.hidden && field.text.trim() !== '';
}

function assignRole(tier: Tier): void {
  const filled = tier.fields.filter(isShown);
  const values = filled.map(({ text }) => text);
  const kind = tier.role ?? kindOfTier(tier, values, meanSecondsOf(filled));
  // Utterance ids are not read as text, and they run a speaker's name together with other things.
  if (kind === 'reference') for (const field of filled) field.hidden = true;
  else if (kind !== 'speech') tier.role = kind;
}

/** Takes the speakers from names such as `A - words` and `A - phones`, or `B - words`. */
function inferSpeakers(tiers: readonly Tier[]): void {
  const named = tiers.map((tier) => {
    const owner = ownerInName(tier.name);
    return { tier, owner, rest: tier.name.replace(owner, '') };
  });
  const owned = named.filter(({ tier, owner }) => owner && tier.role !== 'translation');
  const byOwner = groupBy(owned, ({ owner }) => owner);
  const byRest = groupBy(owned, ({ rest }) => rest);
  for (const { tier, owner, rest } of named) {
    if (tier.speaker || tier.dependent || !byOwner.has(owner)) continue;
    const kin = byOwner.get(owner)!;
    const hasKin = kin.some((other) => other.rest !== rest);
    const hasPeers = rest !== '' && byRest.get(rest)?.some((other) => other.owner !== owner);
    if (hasKin || hasPeers)
      tier.speaker = kin.find((each) => each.tier.speaker)?.tier.speaker ?? owner;
  }
}

/** Closes the gaps that empty annotations and utterance ids leave in the tree. */
function skipUnshownParents(shown: readonly Field[]): void {
  for (const field of shown) {
    for (let depth = 0; field.parent?.parent && !isShown(field.parent); depth++) {
      checkDepth(depth);
      field.parent = field.parent.parent;
    }
  }
  const orphans = shown.filter(({ parent }) => parent && !isShown(parent));
  for (const siblings of groupBy(orphans, ({ parent }) => parent).values()) {
    const lines = [...groupBy(siblings, ({ tier }) => tier).values()];
    const whole = lines.filter((line) => line.length === 1).flat();
    const head =
      whole.find(({ role }) => !role) ?? whole.find(({ role }) => role === 'translation');
    for (const field of siblings) field.parent = field === head ? undefined : head;
  }
}

/** Adds the tiers of a time-aligned file in reading order: an utterance, then what depends on it. */
export function addTiers(fields: Fields, tiers: readonly Tier[]): void {
  tiers.forEach(assignRole);
  inferSpeakers(tiers);
  for (const tier of tiers) {
    for (const field of tier.fields) {
      field.role = tier.role;
      field.speaker = tier.speaker;
      if (field.hidden) fields.add(Object.assign(field, { parent: undefined }));
    }
  }
  const shownTiers = tiers.map((tier) => ({ ...tier, fields: tier.fields.filter(isShown) }));
  const shown = shownTiers.flatMap((tier) => tier.fields);
  skipUnshownParents(shown);
  nestByTime(shownTiers);

  const children = groupBy(shown, ({ parent }) => parent);
  let added = 0;
  const add = (field: Field, depth: number): void => {
    checkDepth(depth);
    added++;
    field.speaker ??= field.parent?.speaker;
    fields.add(field);
    const own = children.get(field);
    if (!own) return;
    if (!field.role) field.words = wordTimesOf(field, own);
    // A translation belongs right under its sentence, before the sentence is taken apart.
    for (const child of own) if (child.role === 'translation') add(child, depth + 1);
    for (const child of own) if (child.role !== 'translation') add(child, depth + 1);
  };
  const roots = children.get(undefined) ?? [];
  roots.sort((a, b) => byPosition(a.time ?? UNTIMED, b.time ?? UNTIMED));
  for (const root of roots) add(root, 0);
  // Only annotations that depend on each other in a circle are out of reach of the roots.
  if (added < shown.length) checkDepth(Infinity);
}
