import type { Decision, MaskDecision, RegionDecision } from '@/lib/model/decision';
import type { TextRange } from '@/lib/model/mention';

export type TimedDecision = RegionDecision | MaskDecision;

export function isTimed(decision: Decision): decision is TimedDecision {
  return decision.kind === 'region' || decision.kind === 'mask';
}

/** What is selected: text, or a region or mask. */
export type Subject =
  | { ranges: readonly TextRange[]; timed?: undefined }
  | { timed: TimedDecision; ranges?: undefined };

/** What `select` takes: text, or the id of a region or mask. */
export type Selection = readonly TextRange[] | string;

export function subjectOf(
  selection: Selection | undefined,
  effective: readonly Decision[],
): Subject | undefined {
  if (typeof selection !== 'string') return selection && { ranges: selection };
  const timed = effective.find(({ id }) => id === selection);
  return timed && isTimed(timed) ? { timed } : undefined;
}
