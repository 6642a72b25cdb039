/** How much two sets of masks on one track cover of the same time and picture. */
import type { Box, Mask } from '@/lib/model/mask';
import { unionOf } from '@/lib/model/range';
import { sum } from '@/lib/model/sum';
import { boxAt } from './mask-geometry';

const STEP_SECONDS = 0.04;
/**
 * The most samples in a stretch in which no mask starts or ends, so that a mask of an hour stays
 * cheap.
 */
const MAX_STEPS = 250;

/** What both sets cover, and what either does. */
interface Overlap {
  both: number;
  either: number;
}

export interface MaskOverlap {
  /** Seconds in which a mask shows. */
  time: Overlap;
  /** The share of the picture that is black, times seconds. */
  volume: Overlap;
  /** `volume.either`, over just the time in which both sets show. */
  eitherWhileBoth: number;
}

function stretchesBetween(edges: readonly number[]): [number, number][] {
  const sorted = [...new Set(edges)].sort((a, b) => a - b);
  return sorted.slice(1).map((edge, at) => [sorted[at]!, edge]);
}

/** The share of the picture that the boxes cover together. */
function areaOf(boxes: readonly Box[]): number {
  const inPicture = (value: number): number => Math.min(1, Math.max(0, value));
  const edges = boxes.flatMap(({ x, width }) => [inPicture(x), inPicture(x + width)]);
  return sum(stretchesBetween(edges), ([left, right]) => {
    const heights = boxes
      .filter(({ x, width }) => x <= left && x + width >= right)
      .map(({ y, height }) => ({ start: inPicture(y), end: inPicture(y + height) }));
    return (right - left) * sum(unionOf(heights), ({ start, end }) => end - start);
  });
}

export function maskOverlap(a: readonly Mask[], b: readonly Mask[]): MaskOverlap {
  const time = { both: 0, either: 0 };
  const volume = { both: 0, either: 0 };
  let eitherWhileBoth = 0;
  // A mask that starts and ends at once still covers a frame.
  const endOf = ({ start, end }: Mask): number => Math.max(end, start + STEP_SECONDS);
  const edges = [...a, ...b].flatMap((mask) => [mask.start, endOf(mask)]);
  for (const [from, to] of stretchesBetween(edges)) {
    const shows = (mask: Mask): boolean => mask.start <= from && endOf(mask) >= to;
    const [ofA, ofB] = [a.filter(shows), b.filter(shows)];
    if (ofA.length + ofB.length === 0) continue;
    time.either += to - from;
    const bothShow = ofA.length > 0 && ofB.length > 0;
    if (bothShow) time.both += to - from;
    const steps = Math.min(MAX_STEPS, Math.ceil((to - from) / STEP_SECONDS));
    const seconds = (to - from) / steps;
    for (let step = 0; step < steps; step++) {
      const boxOf = (mask: Mask): Box => boxAt(mask, from + (step + 0.5) * seconds);
      const [boxesA, boxesB] = [ofA.map(boxOf), ofB.map(boxOf)];
      const either = areaOf([...boxesA, ...boxesB]);
      volume.either += either * seconds;
      if (bothShow) eitherWhileBoth += either * seconds;
      volume.both += Math.max(0, areaOf(boxesA) + areaOf(boxesB) - either) * seconds;
    }
  }
  return { time, volume, eitherWhileBoth };
}
