import { groupBy } from '@/lib/model/group-by';
import type { Range } from '@/lib/model/range';
import type { TimedWord } from '@/lib/model/segment';
import { alignWords } from '@/lib/text/align';
import { foldedWords, wordsOf } from '@/lib/text/words';
import type { Field } from '../patch/fields';

function timesFrom(parent: Field, parts: readonly Field[]): TimedWord[] {
  const spoken = parts.flatMap(({ text, time }) =>
    foldedWords(text).map((word) => ({ word, time: time as Range })),
  );
  const matches = alignWords(
    foldedWords(parent.text),
    spoken.map(({ word }) => word),
  );
  return wordsOf(parent.text).flatMap((range, at) => {
    const match = spoken[matches[at]!];
    return match ? { ...range, time: match.time } : [];
  });
}

/** The times of an utterance's words, from the tier under it that times most of them. */
export function wordTimesOf(parent: Field, children: readonly Field[]): TimedWord[] | undefined {
  const timed = children.filter(
    ({ role, time }) => (!role || role === 'word') && time && time !== parent.time,
  );
  return [...groupBy(timed, ({ tier }) => tier).values()]
    .map((parts) => timesFrom(parent, parts))
    .sort((a, b) => b.length - a.length)[0];
}
