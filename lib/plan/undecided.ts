import type { Decision } from '@/lib/model/decision';
import { groupBy } from '@/lib/model/group-by';
import type { TextRange } from '@/lib/model/mention';
import { contains, type Range } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { wordsOf } from '@/lib/text/words';

/**
 * What is left to decide of the proposals. If someone hid *Maria* of *Maria Keller*, that leaves
 * *Keller*: a word leaves the list only when it is hidden or a decision covers it.
 */
export function undecided<P extends TextRange>(
  content: Content,
  proposals: readonly P[],
  decisions: readonly Decision[],
  hidden: readonly TextRange[],
): P[] {
  const settled = groupBy(
    [...decisions.filter((decision) => decision.kind === 'mention'), ...hidden],
    ({ segmentId }) => segmentId,
  );
  return proposals.flatMap((proposal) => {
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
