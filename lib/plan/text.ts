import { CATEGORIES } from '@/lib/model/category';
import type { Name } from '@/lib/model/entity';
import { groupBy } from '@/lib/model/group-by';
import type { Mention, TextRange } from '@/lib/model/mention';
import type { Cause, HiddenSpan } from '@/lib/model/plan';
import { contains } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { type EntityContext, resolveEntities } from '@/lib/pseudonyms/entities';
import { counterpartEntities, type LinkedSpans } from './counterpart-entities';
import { dependentsOf } from './dependents';
import { repeatsOf } from './repeats';

type Hide = Mention & { refersTo?: Name; replacement?: string };

export interface DecidedText {
  content: Content;
  /** `name` is set where a list says who is meant by a form such as `IdaRoth`. */
  hides: readonly (Hide & { name?: string })[];
  /** A keep never outweighs a hide. It stops only what the plan would hide by itself. */
  keeps: readonly TextRange[];
}

const CAUSES: readonly Cause[] = ['decision', 'repeat', 'link'];

function categoryRank({ category }: Mention): number {
  const rank = (CATEGORIES as readonly string[]).indexOf(category);
  return rank < 0 ? CATEGORIES.length : rank;
}

/** Of overlapping spans, the first in this order names the entity. No two tie unless equal. */
function byClaim(a: HiddenSpan, b: HiddenSpan): number {
  return (
    CAUSES.indexOf(a.cause) - CAUSES.indexOf(b.cause) ||
    b.end - b.start - (a.end - a.start) ||
    Number(a.replacement === undefined) - Number(b.replacement === undefined) ||
    Number(!!a.entity.candidates) - Number(!!b.entity.candidates) ||
    Number(!a.assigned) - Number(!b.assigned) ||
    categoryRank(a) - categoryRank(b) ||
    compareText(a.entity.id, b.entity.id) ||
    compareText(a.replacement ?? '', b.replacement ?? '')
  );
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Joins overlapping spans, so that no part of either survives. */
function joined(content: Content, spans: HiddenSpan[]): HiddenSpan[] {
  const groups: { range: TextRange; first: HiddenSpan }[] = [];
  for (const span of spans.toSorted(indexOf(content).compare)) {
    const last = groups.at(-1);
    if (last?.range.segmentId === span.segmentId && span.start < last.range.end) {
      last.range.end = Math.max(last.range.end, span.end);
      if (byClaim(span, last.first) < 0) last.first = span;
    } else {
      const { segmentId, start, end } = span;
      groups.push({ range: { segmentId, start, end }, first: span });
    }
  }
  return groups.map(({ range, first }) => ({ ...first, ...range }));
}

/** The mentions that lie in the document, cut to their segments, each with its text. */
function named({ content, hides }: DecidedText): (Hide & Name)[] {
  const index = indexOf(content);
  return hides.flatMap((hide) => {
    const text = index.textOf(hide);
    return text ? { ...hide, end: hide.start + text.length, name: hide.name ?? text } : [];
  });
}

/**
 * The spans to replace in each of the documents, which share their entities: what people hid, what
 * spells that out on other tiers, and the same names wherever nobody has decided to keep them.
 * `listed` are names to treat as hidden although no decision here covers them.
 */
export function planText(
  documents: readonly DecidedText[],
  listed: readonly Name[] = [],
  context: EntityContext = {},
): HiddenSpan[][] {
  const decided = documents.map(named);
  const all = [...decided.flat(), ...listed];
  const names = [...new Map(all.map((name) => [`${name.category}:${name.name}`, name])).values()];
  const meant = decided.flat().flatMap(({ refersTo }) => refersTo ?? []);
  const entityOf = resolveEntities([...names, ...meant], context);
  const span = ({ segmentId, start, end }: TextRange, name: Name, cause: Cause): HiddenSpan => {
    const entity = entityOf(name);
    return { segmentId, start, end, category: entity.category, entity, cause };
  };

  const linked = documents.map(({ content, keeps }, position): LinkedSpans => {
    const kept = groupBy(keeps, ({ segmentId }) => segmentId);
    const notKept = (range: TextRange): boolean =>
      !kept.get(range.segmentId)?.some((keep) => contains(keep, range));
    const hidden = decided[position]!.map(({ refersTo, replacement, ...mention }): HiddenSpan => ({
      ...span(mention, refersTo ?? mention, 'decision'),
      ...(refersTo && { assigned: true }),
      ...(replacement !== undefined && { replacement }),
    }));
    const repeats = repeatsOf(content, names)
      .filter(notKept)
      .map((repeat) => span(repeat, repeat.of, 'repeat'));
    const origins = [...hidden, ...repeats];
    const links = origins.flatMap((origin) =>
      dependentsOf(content, origin)
        .filter(notKept)
        .map(({ segmentId, start, end }) => {
          return { origin, span: { ...origin, segmentId, start, end, cause: 'link' as const } };
        }),
    );
    return { content, origins, links };
  });
  const counterparts = counterpartEntities(linked, context.edits);
  return linked.map(({ content, origins, links }) => {
    const spans = [...origins, ...links.map((link) => link.span)].map((each) => {
      const entity = !each.assigned && counterparts.get(each.entity.id);
      return entity ? { ...each, entity } : each;
    });
    return joined(content, spans);
  });
}
