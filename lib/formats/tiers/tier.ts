import type { Range } from '@/lib/model/range';
import type { TierRole } from '@/lib/model/segment';
import { firstIndex } from '@/lib/text/search';
import type { Field } from '../patch/fields';
import type { TierFacts } from './roles';

/** A tier as a reader finds it. Its fields have their times and, where stated, their parents. */
export interface Tier extends TierFacts {
  speaker?: string;
  role?: TierRole;
  fields: Field[];
}

export type TimedField = Field & { time: Range };

/** Tools round the same boundary differently. */
export const TOLERANCE_SECONDS = 0.011;

export function inTimeOrder(fields: readonly Field[]): TimedField[] {
  return fields
    .filter((field): field is TimedField => field.time !== undefined)
    .sort((a, b) => a.time.start - b.time.start);
}

export function meanSecondsOf(fields: readonly Field[]): number {
  const total = fields.reduce((sum, { time }) => sum + (time ? time.end - time.start : 1), 0);
  return total / (fields.length || 1);
}

/** The field during which all of `time` lies. */
export function enclosing(sorted: readonly TimedField[], time: Range): TimedField | undefined {
  const middle = (time.start + time.end) / 2;
  const field = sorted[firstIndex(sorted, (each) => each.time.start > middle) - 1];
  const fits =
    field &&
    field.time.start <= time.start + TOLERANCE_SECONDS &&
    field.time.end >= time.end - TOLERANCE_SECONDS;
  return fits ? field : undefined;
}
