/** The report on a team's documents: who is compared with whom, and on what. */
import { disagreementsOf } from '@/lib/adjudication/disagreements';
import type { Decision } from '@/lib/model/decision';
import { BASES, type Basis, type FinishedLayer, weakestOf } from '@/lib/model/finish';
import { groupBy } from '@/lib/model/group-by';
import type { Proposal, TextRange } from '@/lib/model/mention';
import { extentOf, type Range, shifted } from '@/lib/model/range';
import { type DecidedDocument, resolvePlans } from '@/lib/plan';
import { ofKind } from '@/lib/plan/effective-decisions';
import { planOfOne } from '@/lib/plan/one-person';
import { holdingFor } from '@/lib/plan/regions';
import { measureAgreement, type Report } from '.';
import type { AnnotatedDocument } from './input';
import { compareMethods } from './methods';
import { recogniserTitle } from './wording';

export interface TeamDocument extends DecidedDocument {
  name: string;
  language?: string;
  tracks: readonly { offset: number; duration: number }[];
  proposals?: readonly Proposal[];
}

/** A document as the measures take it, with everybody who finished it, by their ids. */
export interface Gathered {
  document: AnnotatedDocument;
  bases: Map<string, Basis>;
  openDisagreements: number;
}

function isPassage(decision: Decision): boolean {
  return decision.kind === 'mention' && !!decision.withheld;
}

/** Joins the running text into one string, with a function that finds a segment's ranges in it. */
function flatten({ content }: DecidedDocument) {
  const places = new Map<string, { at: number; length: number }>();
  let text = '';
  for (const { id, text: own, hidden, corrects } of content.segments) {
    if (hidden || corrects) continue;
    places.set(id, { at: text.length, length: own.length });
    text += `${own}\n`;
  }
  function inText<T extends TextRange, More>(ranges: readonly T[], more: (range: T) => More) {
    return ranges.flatMap((range): (Range & More)[] => {
      const { at = 0, length = 0 } = places.get(range.segmentId) ?? {};
      const end = Math.min(range.end, length);
      return range.start < end ? [{ start: at + range.start, end: at + end, ...more(range) }] : [];
    });
  }
  return { text, inText };
}

/**
 * Prepares a document for the measures. Each person is measured by all that their own decisions
 * would hide, repeats included, so two who hide one name at different places agree. Independent
 * work is taken as it stood when finished, and without the names from other documents, which its
 * owner was not shown.
 */
export function gather(source: TeamDocument): Gathered {
  const {
    content,
    layers,
    rulings,
    finishes = [],
    tracks,
    proposals,
    language,
    recordings,
  } = source;
  const { text, inText } = flatten(source);
  const timeline =
    tracks.length > 0
      ? extentOf(tracks.map(({ offset, duration }) => ({ start: -offset, end: duration - offset })))
      : undefined;
  const onTimeline = (range: Range): Range => shifted(range, -(timeline?.start ?? 0));
  const heard = recordings?.find(({ hasSound }) => hasSound);

  function workOf({ ownerId, basis, decisions: whenFinished }: FinishedLayer) {
    const now = layers.find((layer) => layer.ownerId === ownerId)?.decisions ?? [];
    const sawProject = basis === 'together';
    const decisions = sawProject ? now : whenFinished;
    const named = decisions.filter((each) => !isPassage(each));
    const plan = planOfOne(source, named, { language, sawProject });
    const blackouts = decisions.some(isPassage) ? planOfOne(source, decisions).blackouts : [];
    return {
      ownerId,
      annotators: [
        ...inText(plan.spans, ({ category, entity }) => ({ category, entity: entity.id })),
        ...inText(ofKind(decisions, 'mention', 'keep'), ({ category }) => {
          return { category, verdict: 'keep' as const };
        }),
      ],
      regions: holdingFor(plan.regions, heard?.id ?? '').map(onTimeline),
      withheld: holdingFor(blackouts, heard?.id ?? '').map(onTimeline),
      masks: plan.masks.map((mask) => ({ ...mask, track: mask.trackId })),
    };
  }
  const works = finishes.map(workOf);
  const byPerson = <Field extends keyof (typeof works)[0]>(field: Field) =>
    Object.fromEntries(works.map((work) => [work.ownerId, work[field]]));
  const votes = inText(proposals ?? [], ({ recognisers = [] }) => ({ recognisers })).flatMap(
    ({ recognisers, ...range }) => recognisers.map((id) => ({ ...range, by: recogniserTitle(id) })),
  );
  const withoutPassages = {
    content,
    layers: layers.map((layer) => ({
      ...layer,
      decisions: layer.decisions.filter((each) => !isPassage(each)),
    })),
    rulings: rulings.filter((each) => !isPassage(each)),
  };
  const final = resolvePlans([withoutPassages], source.hiddenNames, { language })[0]!.spans;
  return {
    document: {
      ...{ id: source.name, text, duration: timeline && timeline.end - timeline.start },
      annotators: byPerson('annotators'),
      regions: byPerson('regions'),
      withheld: byPerson('withheld'),
      masks: byPerson('masks'),
      final: inText(final, () => ({})),
      recognisers: proposals && Object.fromEntries(groupBy(votes, ({ by }) => by)),
    },
    bases: new Map(finishes.map(({ ownerId, basis }) => [ownerId, basis])),
    openDisagreements: disagreementsOf(source).length,
  };
}

/** The document with only these people, under their names. */
function among(
  document: AnnotatedDocument,
  ids: readonly string[],
  nameOf: (id: string) => string,
): AnnotatedDocument {
  const named = <T>(byId: Record<string, T[]> = {}): Record<string, T[]> =>
    Object.fromEntries(ids.map((id) => [nameOf(id), byId[id] ?? []]));
  const { annotators, regions, withheld, masks } = document;
  return {
    ...document,
    annotators: named(annotators),
    regions: named(regions),
    withheld: named(withheld),
    masks: named(masks),
  };
}

/**
 * `nameOf` must give different people different names. `gathered` is read several times, and only
 * the work that two people can be compared on is held all at once.
 */
export function teamReport(gathered: Iterable<Gathered>, nameOf: (id: string) => string): Report {
  const everybody = {
    *[Symbol.iterator](): Iterator<AnnotatedDocument> {
      for (const { document, bases } of gathered)
        if (bases.size > 0) yield among(document, [...bases.keys()], nameOf);
    },
  };
  const methods = compareMethods(everybody);
  const shared: Omit<Gathered, 'openDisagreements'>[] = [];
  let openDisagreements = 0;
  for (const { document, bases, openDisagreements: open } of gathered) {
    if (bases.size > 0) openDisagreements += open;
    if (bases.size > 1)
      shared.push({ bases, document: { ...document, final: undefined, recognisers: undefined } });
  }
  const parts = BASES.toReversed().flatMap((basis) => {
    // A group is as independent as its least independent member.
    const documents = shared.flatMap(({ document, bases }) => {
      const group = [...bases].filter(([, own]) => weakestOf([own, basis]) === basis);
      const belongs = group.length >= 2 && group.some(([, own]) => own === basis);
      const ids = group.map(([id]) => id);
      return belongs ? among(document, ids, nameOf) : [];
    });
    return documents.length > 0 ? measureAgreement({ documents }, basis) : [];
  });
  const [first = measureAgreement({ documents: [] }), ...others] = parts;
  return {
    version: 1,
    ...first,
    others,
    methods,
    openDisagreements,
  };
}
