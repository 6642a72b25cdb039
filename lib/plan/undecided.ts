import type { Decision } from '@/lib/model/decision';
import { groupBy } from '@/lib/model/group-by';
import type { Proposal } from '@/lib/model/mention';
import type { HiddenSpan } from '@/lib/model/plan';
import { contains, type Range } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import type { Name } from '@/lib/model/entity';
import { wordsOf } from '@/lib/text/words';
import { followUps } from './follow-ups';

/**
 * What is left to decide, of the proposals and of what follows from the hidden spans. If someone
 * hid *Maria* of *Maria Keller*, that leaves *Keller*: a word leaves the list only when it is
 * hidden or a decision covers it.
 */
export function undecided(
  content: Content,
  proposals: readonly Proposal[],
  decisions: readonly Decision[],
  hidden: readonly HiddenSpan[],
  hiddenElsewhere: readonly Name[] = [],
  language?: string,
): Proposal[] {
  const settled = groupBy(
    [...decisions.filter((decision) => decision.kind === 'mention'), ...hidden],
    ({ segmentId }) => segmentId,
  );
  const proposed = groupBy(proposals, ({ segmentId }) => segmentId);
  const further = followUps(content, hidden, hiddenElsewhere, language).filter((followUp) => {
    const others = proposed.get(followUp.segmentId) ?? [];
    proposed.set(followUp.segmentId, [...others, followUp]);
    return !others.some((other) => contains(other, followUp));
  });
  return [...proposals, ...further].flatMap((proposal) => {
    const ranges = settled
      .get(proposal.segmentId)
      ?.filter(({ start, end }) => start < proposal.end && end > proposal.start);
    if (!ranges?.length) return proposal;
    const runs: Range[] = [];
    let open = false;
    for (const word of wordsOf(indexOf(content).textOf(proposal))) {
      const start = proposal.start + word.start;
      const end = proposal.start + word.end;
      const wasOpen: boolean = open;
      open = !ranges.some((range) => contains(range, { start, end }));
      if (open && wasOpen) runs.at(-1)!.end = end;
      else if (open) runs.push({ start, end });
    }
    return runs.map((run) => ({ ...proposal, ...run }));
  });
}
