// The geometry of editing a mask. All numbers are fractions of the picture.
import type { CSSProperties } from 'react';
import type { Box, Keyframe } from '@/lib/model/mask';

export interface Point {
  x: number;
  y: number;
}

/** A drag that gives a box with a shorter side than this makes no mask. */
export const MIN_SIDE = 0.01;

export const percent = (fraction: number): string => `${fraction * 100}%`;

export function placement({ x, y, width, height }: Box): CSSProperties {
  return { left: percent(x), top: percent(y), width: percent(width), height: percent(height) };
}

function clamp(value: number, most = 1, least = 0): number {
  return Math.max(least, Math.min(most, value));
}

/** The box with these opposite corners, cut to the picture. */
export function boxBetween(a: Point, b: Point): Box {
  const [x, y] = [clamp(Math.min(a.x, b.x)), clamp(Math.min(a.y, b.y))];
  return { x, y, width: clamp(Math.max(a.x, b.x)) - x, height: clamp(Math.max(a.y, b.y)) - y };
}

export function movedBy(box: Box, { x, y }: Point): Box {
  return { ...box, x: clamp(box.x + x, 1 - box.width), y: clamp(box.y + y, 1 - box.height) };
}

export function grownBy(box: Box, { x, y }: Point): Box {
  return {
    ...box,
    width: clamp(box.width + x, 1 - box.x, MIN_SIDE),
    height: clamp(box.height + y, 1 - box.y, MIN_SIDE),
  };
}

/** The keyframes with one at `time`, in place of any on the same frame. */
export function withBoxAt(
  keyframes: readonly Keyframe[],
  time: number,
  box: Box,
  frameSeconds: number,
): Keyframe[] {
  const others = keyframes.filter((keyframe) => Math.abs(keyframe.time - time) >= frameSeconds / 2);
  return [...others, { ...box, time }].sort((a, b) => a.time - b.time);
}
