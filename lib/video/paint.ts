import type { Box } from '@/lib/model/mask';

/** Scaling and colour conversion smear an edge by about this much. */
const MARGIN_PIXELS = 1;
const BLACK = { luma: 16, chroma: 128 };

/** A frame of 8-bit YUV 4:2:0. Its last column or row may be padding that makes its size even. */
export interface FrameLayout {
  width: number;
  height: number;
  /** The size without the padding: what a box's fractions are fractions of. */
  pictureWidth: number;
  pictureHeight: number;
  /** How many rows share their colour: 2, or 4 where two fields are woven together. */
  rowsPerBlock: number;
}

export function frameBytes({ width, height }: FrameLayout): number {
  return (width * height * 3) / 2;
}

/** Blackens every pixel that the box touches, and every pixel that shares its colour with one. */
export function paintBlack(frame: Uint8Array, layout: FrameLayout, box: Box): void {
  const { width, height } = layout;
  const [left, right] = cover(box.x, box.width, layout.pictureWidth, 2, width);
  const [top, bottom] = cover(box.y, box.height, layout.pictureHeight, layout.rowsPerBlock, height);
  for (let row = top; row < bottom; row++) {
    frame.fill(BLACK.luma, row * width + left, row * width + right);
  }
  for (const plane of [width * height, (width * height * 5) / 4]) {
    for (let row = top / 2; row < bottom / 2; row++) {
      const start = plane + (row * width) / 2;
      frame.fill(BLACK.chroma, start + left / 2, start + right / 2);
    }
  }
}

function cover(from: number, extent: number, pixels: number, block: number, limit: number) {
  const within = (pixel: number) => Math.min(limit, Math.max(0, pixel));
  return [
    within(Math.floor((from * pixels - MARGIN_PIXELS) / block) * block),
    within(Math.ceil(((from + extent) * pixels + MARGIN_PIXELS) / block) * block),
  ] as const;
}
