import type { CSSProperties } from 'react';
import type { Range } from '@/lib/model/range';

/** Where a stretch of time lies in an element that is as wide as `whole`. */
export function positionIn(whole: Range, { start, end }: Range): CSSProperties {
  const percent = (seconds: number): string =>
    `${(100 * seconds) / (whole.end - whole.start || 1)}%`;
  return { left: percent(start - whole.start), width: percent(end - start) };
}
