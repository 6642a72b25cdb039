// Jobs share one thread. Somebody is waiting for an export or a candidate, so the dashboard's
// counting slows down while one of those is being rendered.
import { setTimeout as sleep } from 'node:timers/promises';

const YIELD_MS = 500;

let takenAt = -Infinity;

/**
 * Call it for each document that is rendered. The effect lapses after a moment, so counting goes on
 * while ffmpeg does the work.
 */
export function noteUrgentWork(): void {
  takenAt = performance.now();
}

/** Pauses once if urgent work is going on. So the caller is slowed down, and never stopped. */
export async function yieldToUrgentWork(): Promise<void> {
  if (performance.now() - takenAt < YIELD_MS) await sleep(YIELD_MS);
}
