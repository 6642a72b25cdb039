// What a document's effective decisions say of its text, and the names that they hide.
import type { Layer, MentionDecision, Ruling } from '@/lib/model/decision';
import { type Name, nameKey } from '@/lib/model/entity';
import type { HiddenName, NameInDocument } from '@/lib/model/hidden-names';
import { rangeOf } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { placedIn, wordsDecided } from './anchors';
import type { DecidedText, Hide, Keep } from './claims';
import { outrankedBy } from './effective-decisions';

export interface TextWork {
  content: Content;
  layers: readonly Layer[];
  rulings: readonly Ruling[];
}

/**
 * A decision as a `Hide`, cut to its segment. If its segment is gone, the range is empty, but its
 * names stay hidden.
 */
function hideOf(content: Content, decision: MentionDecision, by: string): Hide {
  const { segmentId, start, category, refersTo, replacement, withheld } = decision;
  const end = start + indexOf(content).textOf(decision).length;
  const range = { segmentId, start, end, category, by };
  return withheld
    ? { ...range, names: [], isWithheld: true }
    : { ...range, names: wordsDecided(content, decision), refersTo, replacement };
}

export function decidedText({ content, layers, rulings }: TextWork): DecidedText {
  const outranked = outrankedBy(rulings);
  const hides: Hide[] = [];
  const keeps: Keep[] = [];
  function add(stored: Layer['decisions'][0], by: string, isRuling: boolean): void {
    if (stored.kind !== 'mention' || outranked.has(stored.id)) return;
    const decision = placedIn(content, stored);
    if (decision.verdict === 'hide') hides.push(hideOf(content, decision, by));
    else keeps.push({ ...rangeOf(decision), ...(!isRuling && { by }) });
  }
  for (const { ownerId, decisions } of layers)
    for (const each of decisions) add(each, ownerId, false);
  for (const ruling of rulings) add(ruling, ruling.by, true);
  return { content, hides, keeps };
}

/** The names that some hides give, each once. */
export function namesHiddenBy(hides: readonly Hide[]): HiddenName[] {
  const hidden = new Map<string, HiddenName>();
  function add({ name, category }: Name, by: string): void {
    const key = nameKey({ name, category });
    const known = hidden.get(key);
    if (!known) hidden.set(key, { name, category, by: [by] });
    else if (!known.by.includes(by)) known.by = [...known.by, by].sort();
  }
  for (const { names, category, refersTo, by } of hides) {
    if (refersTo && names.length > 0) add(refersTo, by);
    for (const name of names) add({ name, category }, by);
  }
  return [...hidden.values()];
}

/** Adds the names that the text itself hides, since the stored index may lag behind its decisions. */
export function withOwnNames(
  names: readonly NameInDocument[],
  { hides }: DecidedText,
): NameInDocument[] {
  const all = new Map(names.map((name) => [nameKey(name), name]));
  for (const own of namesHiddenBy(hides)) {
    const known = all.get(nameKey(own));
    const by = [...new Set([...(known?.by ?? []), ...own.by])].sort();
    all.set(nameKey(own), { ...own, ...known, by });
  }
  return [...all.values()];
}
