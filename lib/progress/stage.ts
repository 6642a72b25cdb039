import type { Stage, Participant } from '@/lib/model/progress';

export interface StageFacts {
  /** Those who are assigned, have decided something or have finished. */
  people: readonly Pick<Participant, 'assigned' | 'finished'>[];
  isBegun: boolean;
  /** Its disagreements and undecided proposals. Unknown if it has changed since it was counted. */
  open?: number;
  releaseStage: 'review' | 'released' | null;
}

/** Those whose finishing is waited for: the assigned or, without any, all who worked on it. */
export function expectedOf<T extends Pick<Participant, 'assigned'>>(
  people: readonly T[],
): readonly T[] {
  const assigned = people.filter((person) => person.assigned);
  return assigned.length > 0 ? assigned : people;
}

export function stageOf({ people, isBegun, open, releaseStage }: StageFacts): Stage {
  if (releaseStage) return releaseStage;
  const expected = expectedOf(people);
  if (expected.length > 0 && expected.every(({ finished }) => finished))
    return open === 0 ? 'ready' : 'adjudicating';
  return isBegun || people.some(({ finished }) => finished) ? 'annotating' : 'todo';
}
