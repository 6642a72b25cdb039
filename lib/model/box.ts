// Boxes, in fractions of the picture.
import type { Box } from './mask';

export interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function edgesOf({ x, y, width, height }: Box): Edges {
  return { left: x, top: y, right: x + width, bottom: y + height };
}

function boxOf({ left, top, right, bottom }: Edges): Box {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The least box that holds all of them. */
export function boxAround(boxes: readonly Box[]): Box {
  return boxOf(
    boxes.map(edgesOf).reduce((a, b) => ({
      left: Math.min(a.left, b.left),
      top: Math.min(a.top, b.top),
      right: Math.max(a.right, b.right),
      bottom: Math.max(a.bottom, b.bottom),
    })),
  );
}

/** Moves each edge outwards by so many of `unit`'s widths or heights. */
export function widened(box: Box, by: Edges | number, unit: Box = box): Box {
  const each = typeof by === 'number' ? { left: by, top: by, right: by, bottom: by } : by;
  return {
    x: box.x - each.left * unit.width,
    y: box.y - each.top * unit.height,
    width: box.width + (each.left + each.right) * unit.width,
    height: box.height + (each.top + each.bottom) * unit.height,
  };
}

/** The part of a box that lies in another. Where there is none, it has no width or no height. */
export function cutTo(box: Box, limit: Box): Box {
  const [own, outer] = [edgesOf(box), edgesOf(limit)];
  const across = (x: number): number => Math.min(outer.right, Math.max(outer.left, x));
  const down = (y: number): number => Math.min(outer.bottom, Math.max(outer.top, y));
  return boxOf({
    left: across(own.left),
    top: down(own.top),
    right: across(own.right),
    bottom: down(own.bottom),
  });
}

/** The share of `box` that lies in `other`. */
export function shareIn(box: Box, other: Box): number {
  const { width, height } = cutTo(box, other);
  return (width * height) / (box.width * box.height);
}

/** From centre to centre, in widths and heights of `unit`. */
export function distance(a: Box, b: Box, unit: Box): number {
  return Math.hypot(
    (a.x + a.width / 2 - b.x - b.width / 2) / unit.width,
    (a.y + a.height / 2 - b.y - b.height / 2) / unit.height,
  );
}
