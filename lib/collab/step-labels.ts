// Names a step of the history by what it changed, for the person who undoes it.
import { anchorIn } from '@/lib/model/anchor';
import type { Decision } from '@/lib/model/decision';
import type { Swap } from './swap';

const MAX_QUOTED_CHARACTERS = 40;

export function quoted(words: string): string {
  const characters = [...words];
  const isLong = characters.length > MAX_QUOTED_CHARACTERS;
  return `“${isLong ? `${characters.slice(0, MAX_QUOTED_CHARACTERS).join('')}…` : words}”`;
}

function describe(decision: Decision): string {
  const words = anchorIn(decision)?.words;
  const text = words ? quoted(words) : 'a passage';
  if (decision.kind === 'mask') return 'a mask';
  if (decision.kind !== 'region') return text;
  return decision.mention ? `the sound of ${text}` : 'an audio region';
}

function verbOf(decision: Decision): string {
  if (decision.kind === 'correction') return 'correct';
  if (decision.kind === 'mention' && decision.withheld) return 'withhold';
  return decision.verdict;
}

/**
 * The default label of a step, from its first record. A caller gives a better one with `asOneStep`.
 */
export function labelOf(swap: Swap): string {
  if (swap.part === 'entities') return 'change an entity';
  const [[added], [removed]] = [swap.added, swap.removed];
  if (!added) {
    const own = removed!.kind === 'correction' ? 'correction of' : 'decision on';
    return `take back the ${own} ${describe(removed!)}`;
  }
  if (swap.part === 'rulings') return `rule to ${verbOf(added)} ${describe(added)}`;
  if (added.kind === 'mention' || added.kind === 'correction')
    return `${verbOf(added)} ${describe(added)}`;
  if (added.verdict === 'keep') return `decide against hiding ${describe(added)}`;
  return `${removed ? 'change' : 'mark'} ${describe(added)}`;
}
