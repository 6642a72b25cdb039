import { groupBy } from '@/lib/model/group-by';
import { type Mention, type Proposal, rangeOf, type TextRange } from '@/lib/model/mention';
import { WITHHELD_TEXT } from '@/lib/model/plan';
import { contains, without } from '@/lib/model/range';
import type { ResolvedDocument } from '@/lib/plan';
import { effectiveDecisions, ofKind } from '@/lib/plan/effective-decisions';
import { holdingFor } from '@/lib/plan/regions';
import { overlapFinder } from '@/lib/text/search';
import type { Mark } from './view';

const placeOf = ({ segmentId, start }: TextRange): string => `${start} ${segmentId}`;

/**
 * The marks of each segment. Where ranges overlap, hidden comes before proposed before kept, but a
 * proposal that has to be decided as a whole, such as an address, lies over the names in it.
 */
export function paintMarks(
  { plan, edits, layers, rulings }: ResolvedDocument,
  open: readonly Proposal[],
  heardId = '',
): Map<string, Mark[]> {
  const effective = effectiveDecisions(layers, rulings);
  const painted = new Map<string, Mark[]>();
  function paint(mention: Mention, appearance: Omit<Mark, keyof Mention>): void {
    const { segmentId, category } = mention;
    const marks = painted.get(segmentId) ?? [];
    painted.set(segmentId, marks);
    for (const { start, end } of without(mention, marks))
      marks.push({ segmentId, start, end, category, ...appearance });
  }
  const sounds = new Map<string, Mark['sound']>();
  for (const span of plan.untimed) sounds.set(placeOf(span), 'untimed');
  for (const span of plan.unspoken) sounds.set(placeOf(span), 'unspoken');
  const doubts = groupBy(plan.unsure, placeOf);
  for (const { start, end, isWhole, derivedFrom } of holdingFor(plan.regions, heardId))
    if (derivedFrom) sounds.set(placeOf(derivedFrom), { start, end, isWhole });
  const keeps = ofKind(effective, 'mention', 'keep');
  const keepsAt = overlapFinder(keeps);

  const spansAt = overlapFinder(plan.spans.map((span, at) => ({ ...rangeOf(span), at })));
  for (const proposal of open) {
    const inside = spansAt(proposal);
    if (inside.length === 0 || !inside.every((span) => contains(proposal, span))) continue;
    const editsWithin = inside.map(({ at }) => edits[at]!);
    paint(proposal, { state: 'proposed', reasons: proposal.reasons, editsWithin });
  }
  plan.spans.forEach((span, at) => {
    // Text that depends on a withheld passage stays withheld, whatever "keep" is put on it.
    const mayBeKept = span.cause !== 'link' || span.replacement !== WITHHELD_TEXT;
    const objected = mayBeKept && keepsAt(span).length > 0;
    const agreed = span.cause === 'decision' ? 'hidden' : 'implied';
    paint(span, {
      state: objected ? 'disputed' : agreed,
      span,
      edit: edits[at],
      sound: sounds.get(placeOf(span)),
      unsure: doubts
        .get(placeOf(span))
        ?.map(({ trackId, time, likeliest }) => ({ trackId, time, likeliest })),
    });
  });
  for (const proposal of open) paint(proposal, { state: 'proposed', reasons: proposal.reasons });
  for (const each of ofKind(effective, 'correction', 'hide'))
    paint({ ...each, category: 'other' }, { state: 'corrected' });
  for (const keep of keeps) paint(keep, { state: 'kept' });
  return painted;
}
