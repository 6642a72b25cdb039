import type { Decision } from '@/lib/model/decision';
import type { Name } from '@/lib/model/entity';
import { groupBy } from '@/lib/model/group-by';
import type { Proposal } from '@/lib/model/mention';
import type { HiddenSpan } from '@/lib/model/plan';
import { contains, type Range } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { overlapFinder } from '@/lib/text/search';
import { wordsOf } from '@/lib/text/words';
import { followUps, sameWordsAgain } from './follow-ups';

/** An address gives someone away as a whole, also with a hidden name taken out of it. */
const INDIVISIBLE: readonly string[] = ['contact', 'identifier'];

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
  hiddenNames: readonly Name[] = [],
  language?: string,
): Proposal[] {
  const decidedAt = overlapFinder(decisions.filter((decision) => decision.kind === 'mention'));
  const hiddenAt = overlapFinder(hidden);
  const proposed = groupBy(proposals, ({ segmentId }) => segmentId);
  const further = [
    ...followUps(content, hidden, hiddenNames, language),
    ...sameWordsAgain(content, hiddenNames),
  ].filter((followUp) => {
    const others = proposed.get(followUp.segmentId) ?? [];
    proposed.set(followUp.segmentId, [...others, followUp]);
    return !others.some((other) => contains(other, followUp));
  });
  return [...proposals, ...further].flatMap((proposal) => {
    const decided = decidedAt(proposal);
    const ranges = [...decided, ...hiddenAt(proposal)];
    if (ranges.length === 0) return proposal;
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
    if (runs.length > 0 && decided.length === 0 && INDIVISIBLE.includes(proposal.category))
      return proposal;
    return runs.map((run) => ({ ...proposal, ...run }));
  });
}
