import type { Decision, MaskDecision, RegionDecision } from '@/lib/model/decision';
import type { TextRange } from '@/lib/model/mention';

export type TimedDecision = RegionDecision | MaskDecision;

export function isTimed(decision: Decision): decision is TimedDecision {
  return decision.kind === 'region' || decision.kind === 'mask';
}

/** What is selected: text, or a region or mask. */
export type Selection =
  | { ranges: readonly TextRange[]; timed?: undefined }
  | { timed: TimedDecision; ranges?: undefined };

/** What `select` takes: text, or the id of a region or mask. */
export type SelectionTarget = readonly TextRange[] | string;

/** Looks a selected id up among `candidates`. Nothing is selected once its decision has gone. */
export function resolveSelection(
  target: SelectionTarget | undefined,
  candidates: readonly Decision[],
): Selection | undefined {
  if (typeof target !== 'string') return target && { ranges: target };
  const timed = candidates.find(({ id }) => id === target);
  return timed && isTimed(timed) ? { timed } : undefined;
}
