import { createHash } from 'node:crypto';
import { type TextRange, rangeOf } from '@/lib/model/mention';
import type { Range } from '@/lib/model/range';
import { type Finding, type FindingKind, MAX_PLACES, type Place } from '@/lib/model/release';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';

const MAX_LABEL_CHARACTERS = 40;

/**
 * Makes a finding. Its id is a hash of all its places, so that a waiver never covers more than its
 * author saw. `extent` is whatever else tells two findings apart.
 */
export function finding(
  kind: FindingKind,
  documentId: string | undefined,
  message: string,
  places: readonly Place[] = [],
  ...extent: unknown[]
): Finding {
  const id = createHash('sha256')
    .update(JSON.stringify([kind, documentId, message, places, ...extent]))
    .digest('hex');
  return { id, kind, message, documentId, places: places.slice(0, MAX_PLACES) };
}

export function textPlace(content: Content, range: TextRange): Place {
  return {
    label: indexOf(content).textOf(range).slice(0, MAX_LABEL_CHARACTERS),
    text: rangeOf(range),
  };
}

/** As in `1:02.4`. A time before the start shows as 0. */
export function timeLabel(time: number): string {
  const seconds = Math.max(0, time);
  return `${Math.floor(seconds / 60)}:${(seconds % 60).toFixed(1).padStart(4, '0')}`;
}

/** `offset` is that of the track on whose clock the time is. */
export function timePlace({ start }: Range, offset = 0): Place {
  const time = start - offset;
  return { label: timeLabel(time), time };
}
