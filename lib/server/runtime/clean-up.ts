import { logError } from './log';

/** Registers the way to stop what has just been started. */
export type Defer = (cleanUp: () => unknown) => void;

export interface Stoppable {
  /** Stops all that was started, the last first. */
  stop(): Promise<void>;
}

/** Starts something of many parts. If one fails to start, those before it are stopped. */
export async function startParts<T extends object>(
  start: (defer: Defer) => Promise<T>,
): Promise<T & Stoppable> {
  const cleanUps: (() => unknown)[] = [];
  async function stop(): Promise<void> {
    for (const cleanUp of cleanUps.splice(0).reverse()) {
      try {
        await cleanUp();
      } catch (error) {
        logError('A part did not stop cleanly', error);
      }
    }
  }
  try {
    return { ...(await start((cleanUp) => cleanUps.push(cleanUp))), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Runs `work`, and then stops what it has started. */
export async function withCleanUp<T>(work: (defer: Defer) => Promise<T>): Promise<T> {
  const running = await startParts(async (defer) => ({ result: await work(defer) }));
  await running.stop();
  return running.result;
}

/** Joins parts that can stop at the same time. */
export function allOf(parts: readonly Stoppable[]): Stoppable {
  return { stop: async () => void (await Promise.all(parts.map((part) => part.stop()))) };
}
