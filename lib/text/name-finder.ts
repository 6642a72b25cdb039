import type { Segment } from '@/lib/model/segment';
import { identifierFinder } from './find-in-identifiers';
import { speechFinder } from './find-in-speech';
import type { Occurrence } from './occurrence';
import { memoisedForRecent } from './recent';
import type { Spellings } from './spellings';

export type { Occurrence };
export type NameFinder = (name: string) => Occurrence[];

function distinct(found: readonly Occurrence[]): Occurrence[] {
  const keyOf = ({ segmentId, start, end }: Occurrence) => `${start}:${end}:${segmentId}`;
  return [...new Map(found.map((each) => [keyOf(each), each])).values()];
}

const indexed = memoisedForRecent((segments: readonly Segment[]) => {
  const inSpeech = speechFinder(segments);
  const inIdentifiers = identifierFinder(segments);
  const answers = new Map<string, Occurrence[]>();
  const find: NameFinder = (name) => {
    const answer =
      answers.get(name) ?? distinct([...inSpeech.find(name), ...inIdentifiers.find(name)]);
    answers.set(name, answer);
    return answer;
  };
  return { find, pieces: [inSpeech.pieces, ...inIdentifiers.pieces] };
});

/**
 * Finds a name as whole words, in any case. In hidden text and in addresses it also finds it run
 * together with other things, as in `2014MariaKeller.wav`. The segments are indexed once.
 */
export function nameFinderFor(segments: readonly Segment[]): NameFinder {
  return indexed(segments).find;
}

/** Those of the names that `nameFinderFor` finds, at a cost that does not grow with their number. */
export function namesPresentIn(segments: readonly Segment[], names: Spellings): string[] {
  const { find, pieces } = indexed(segments);
  const spelled = new Set(pieces.flatMap((each) => [...names.spelledIn(each)]));
  return [...spelled].filter((name) => find(name).length > 0);
}
