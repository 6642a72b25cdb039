import type { Segment } from '@/lib/model/segment';
import { identifierFinder } from './find-in-identifiers';
import { speechFinder } from './find-in-speech';
import type { Occurrence } from './occurrence';

export type { Occurrence };
export type NameFinder = (name: string) => Occurrence[];

const finders = new WeakMap<readonly Segment[], NameFinder>();

function distinct(found: readonly Occurrence[]): Occurrence[] {
  const keyOf = ({ segmentId, start, end }: Occurrence) => `${start}:${end}:${segmentId}`;
  return [...new Map(found.map((each) => [keyOf(each), each])).values()];
}

/**
 * Finds a name as whole words, in any case. In hidden text and in addresses it also finds it run
 * together with other things, as in `2014MariaKeller.wav`. The segments are indexed once.
 */
export function nameFinderFor(segments: readonly Segment[]): NameFinder {
  const known = finders.get(segments);
  if (known) return known;
  const inSpeech = speechFinder(segments);
  const inIdentifiers = identifierFinder(segments);
  const answers = new Map<string, Occurrence[]>();
  const finder: NameFinder = (name) => {
    const answer = answers.get(name) ?? distinct([...inSpeech(name), ...inIdentifiers(name)]);
    answers.set(name, answer);
    return answer;
  };
  finders.set(segments, finder);
  return finder;
}
