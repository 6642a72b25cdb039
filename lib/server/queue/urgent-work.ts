// Jobs share one thread. Somebody waits for an export or a candidate, so counting yields to them.
import { setTimeout as sleep } from 'node:timers/promises';

const YIELD_MS = 500;

let takenAt = -Infinity;

/** To be called for each document. It lapses by itself, as while ffmpeg does the work. */
export function noteUrgentWork(): void {
  takenAt = performance.now();
}

/** Slows its caller down, and never stops it. */
export async function yieldToUrgentWork(): Promise<void> {
  if (performance.now() - takenAt < YIELD_MS) await sleep(YIELD_MS);
}
