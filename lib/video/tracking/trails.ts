import { distance } from '@/lib/model/box';
import type { FoundBox, SearchedFrame } from './search';

/** One face or hand from frame to frame: where it was found, by the time of the frame. */
export type Trail = Map<number, FoundBox>;

/** How far a thing may be from where it was last seen, in its own sizes: at once, and at most. */
const REACH = { least: 1, perSecond: 4, most: 2 };

/** Joins what was found in each frame to the nearest of what was found before. */
export function trailsIn(frames: readonly SearchedFrame[]): Trail[] {
  const ends: { trail: Trail; time: number; last: FoundBox }[] = [];
  for (const { time, found } of frames) {
    const pairs = ends
      .flatMap((end) =>
        found.map((each) => ({ end, each, by: distance(each, end.last, end.last) })),
      )
      .filter(
        ({ end, by }) =>
          by <= Math.min(REACH.most, REACH.least + REACH.perSecond * (time - end.time)),
      )
      .sort((a, b) => b.end.time - a.end.time || a.by - b.by);
    const left = new Set(found);
    for (const { end, each } of pairs) {
      if (end.time === time || !left.delete(each)) continue;
      end.trail.set(time, each);
      Object.assign(end, { time, last: each });
    }
    for (const last of left) ends.push({ trail: new Map([[time, last]]), time, last });
  }
  return ends.map(({ trail }) => trail);
}

/** The time and place at which a trail was seen that is closest to `time`. */
export function nearestIn(trail: Trail, time: number): [time: number, found: FoundBox] {
  const exact = trail.get(time);
  if (exact) return [time, exact];
  return [...trail].reduce((a, b) => (Math.abs(b[0] - time) < Math.abs(a[0] - time) ? b : a));
}
