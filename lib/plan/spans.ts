// From claims, which overlap, to the spans that are replaced, each with its entity.
import { CATEGORIES } from '@/lib/model/category';
import type { Name, ResolvedEntity } from '@/lib/model/entity';
import type { HiddenName } from '@/lib/model/hidden-names';
import { memoisedFor } from '@/lib/model/memoised';
import type { Mention, TextRange } from '@/lib/model/mention';
import { type Cause, type HiddenSpan, WITHHELD_ENTITY, WITHHELD_TEXT } from '@/lib/model/plan';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { type Claim, claimsIn, type DecidedText } from './claims';
import { counterpartEntities, counterpartsIn, isSecondary } from './counterpart-entities';
import type { Project } from './project';

/** A surname may fit hundreds of people in a large project. A mention offers this many of them. */
const MAX_CANDIDATES = 8;
const CAUSES: readonly Cause[] = ['decision', 'repeat', 'link'];

function categoryRank({ category }: Mention): number {
  const rank = (CATEGORIES as readonly string[]).indexOf(category);
  return rank < 0 ? CATEGORIES.length : rank;
}

const causeRank = ({ cause }: Pick<HiddenSpan, 'cause'>): number => CAUSES.indexOf(cause);

/** Of overlapping spans, the first in this order names the entity. No two tie unless equal. */
function byPrecedence(a: HiddenSpan, b: HiddenSpan): number {
  return (
    Number(b.entity === WITHHELD_ENTITY) - Number(a.entity === WITHHELD_ENTITY) ||
    causeRank(a) - causeRank(b) ||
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
  const groups: { range: TextRange; first: HiddenSpan; cause: Cause }[] = [];
  for (const span of spans.sort(indexOf(content).compare)) {
    const last = groups.at(-1);
    if (last?.range.segmentId === span.segmentId && span.start < last.range.end) {
      last.range.end = Math.max(last.range.end, span.end);
      if (byPrecedence(span, last.first) < 0) last.first = span;
      if (causeRank(span) < causeRank(last)) last.cause = span.cause;
    } else {
      const { segmentId, start, end, cause } = span;
      groups.push({ range: { segmentId, start, end }, first: span, cause });
    }
  }
  return groups.map(({ range, first, cause }) => ({ ...first, ...range, cause }));
}

/** Gives each claim's entity. The candidates that the document itself names come first. */
function entitiesFor(
  project: Project,
  { content }: DecidedText,
  claims: readonly Claim[],
): (claim: Claim) => ResolvedEntity {
  const ofName = memoisedFor((name: Name): ResolvedEntity => {
    const entity = project.entities.entityOf(name);
    return project.entities.counterparts.get(entity.id) ?? entity;
  });
  const origins = claims.filter(({ cause, isWithheld }) => cause !== 'link' && !isWithheld);
  const spoken = new Set(
    origins.filter((claim) => !isSecondary(content, claim)).map(({ name }) => ofName(name).id),
  );
  // This document may be the only one that links a secondary name to a spoken one, if that was
  // hidden elsewhere.
  const counterparts = counterpartEntities(
    counterpartsIn(content, claims),
    ofName,
    (id) => spoken.has(id) || project.entities.isSpoken(id),
    project.edits,
  );
  const narrowed = memoisedFor((entity: ResolvedEntity): ResolvedEntity => {
    if (!entity.candidates || entity.candidates.length <= MAX_CANDIDATES) return entity;
    const isNamed = ({ id }: { id: string }): number => Number(spoken.has(id));
    const candidates = entity.candidates.toSorted((a, b) => isNamed(b) - isNamed(a));
    return { ...entity, candidates: candidates.slice(0, MAX_CANDIDATES) };
  });
  return ({ name, assigned }) => {
    const entity = ofName(name);
    return narrowed((!assigned && counterparts.get(entity.id)) || entity);
  };
}

/** The spans to replace, given the project's names that bear on the text. They do not overlap. */
export function spansIn(
  project: Project,
  text: DecidedText,
  names: readonly HiddenName[],
): HiddenSpan[] {
  const claims = claimsIn(text, names);
  const entityOf = entitiesFor(project, text, claims);
  const spans = claims.map((claim): HiddenSpan => {
    const { segmentId, start, end, cause, assigned, isWithheld } = claim;
    const entity = isWithheld ? WITHHELD_ENTITY : entityOf(claim);
    const replacement = isWithheld ? WITHHELD_TEXT : claim.replacement;
    return {
      ...{ segmentId, start, end, category: entity.category, entity, cause },
      ...(assigned && { assigned }),
      ...(replacement !== undefined && { replacement }),
    };
  });
  return joined(text.content, spans);
}
