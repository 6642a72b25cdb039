// The rulings that an adjudicator can choose between.
import type { Draft } from '@/lib/model/decision';
import { groupBy } from '@/lib/model/group-by';
import { byPosition, extentOf, overlapping } from '@/lib/model/range';
import type { Disagreement } from './disagreements';
import type { Disputable, Opinion } from './opinions';

/** What one or more people said, all alike. */
export interface Side {
  people: Omit<Opinion, 'decision'>[];
  /** What they hid. With none, they kept the place or did not mark it. */
  hides: Disputable[];
  missed: boolean;
  /** The rulings that decide as they did. */
  drafts: Draft[];
}

/**
 * A decision as a draft for a ruling: without its id, time, author, reason and anchor, of which the
 * ruling gets its own.
 */
function draftOf(decision: Disputable): Draft {
  const { id, at, by, saw, reason, anchor, ...draft } = decision as Disputable &
    Record<'by' | 'saw' | 'reason' | 'anchor', unknown>;
  return draft;
}

function distinct(decisions: readonly Disputable[]): Draft[] {
  const drafts = decisions.toSorted(byPosition).map(draftOf);
  return [...new Map(drafts.map((draft) => [JSON.stringify(draft), draft])).values()];
}

function hidesAmong(opinions: readonly Opinion[]): Disputable[] {
  return opinions.map(({ decision }) => decision).filter(({ verdict }) => verdict === 'hide');
}

/**
 * The ids of the decisions that a ruling on this disagreement sets aside: those that were shown,
 * and no later ones.
 */
export function seenIn({ opinions }: Disagreement): string[] {
  return opinions.flatMap(({ isImplied, decision }) => (isImplied ? [] : decision.id));
}

/** Rules that nothing is hidden here. */
export function keepingAll({ kind, text, opinions }: Disagreement): Draft[] {
  const decisions = opinions.map(({ decision }) => decision);
  const first = hidesAmong(opinions)[0]!;
  if (first.kind !== 'mention')
    return distinct(decisions.map((each) => ({ ...each, verdict: 'keep' })));
  // A "keep" over a whole passage would also lay bare the names in it that are hidden as repeats.
  const end = kind === 'passage' ? text!.start : text!.end;
  return [{ kind: 'mention', verdict: 'keep', category: first.category, ...text!, end }];
}

/** Rules that all is hidden that anybody hid. The widest mention gives the category. */
export function hidingAll({ kind, opinions }: Disagreement): Draft[] {
  const hides = hidesAmong(opinions);
  // Each passage has its own time, which its edges in the text do not tell.
  if (kind !== 'mention') return distinct(hides);
  return overlapping(hides, (hide) => hide).map((joined) => {
    const [widest] = joined.sort((a, b) => b.end - b.start - (a.end - a.start));
    return { ...draftOf(widest!), ...extentOf(joined) };
  });
}

/** Groups the people in a disagreement by what they decided. Those who hid come first. */
export function sidesOf(disagreement: Disagreement): Side[] {
  const { opinions, missedBy } = disagreement;
  const perPerson = Array.from(
    groupBy(opinions, ({ by, isRuling }) => `${by} ${isRuling}`).values(),
    (own): Side => {
      const hides = hidesAmong(own);
      const drafts =
        hides.length > 0 ? distinct(own.map(({ decision }) => decision)) : keepingAll(disagreement);
      const { by, isRuling } = own[0]!;
      const isImplied = own.every((each) => each.isImplied) || undefined;
      return { people: [{ by, isRuling, isImplied }], hides, missed: false, drafts };
    },
  );
  const sides = Array.from(
    groupBy(perPerson, ({ drafts }) => JSON.stringify(drafts)).values(),
    (alike) => ({
      ...alike[0]!,
      people: alike.flatMap(({ people }) => people),
    }),
  ).sort((a, b) => Number(b.hides.length > 0) - Number(a.hides.length > 0));
  if (missedBy.length === 0) return sides;
  const people = missedBy.map((by) => ({ by }));
  return [...sides, { people, hides: [], missed: true, drafts: keepingAll(disagreement) }];
}
