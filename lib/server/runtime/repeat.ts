import { setTimeout as sleep } from 'node:timers/promises';
import { logError } from './log';

export interface Repeated {
  /** Starts the next run without the pause, once any run that is under way has ended. */
  soon(): void;
  /** Stops repeating, and waits for the run that is under way. */
  stop(): Promise<void>;
}

/** Runs `work` now and after each pause. Of failures in a row, only the first is logged. */
export function repeat(
  failure: string,
  pauseMs: number,
  work: (stopping: AbortSignal) => Promise<unknown>,
): Repeated {
  const stopping = new AbortController();
  let waking = new AbortController();
  async function loop(): Promise<void> {
    for (let failing = false; !stopping.signal.aborted;) {
      waking = new AbortController();
      try {
        await work(stopping.signal);
        failing = false;
      } catch (error) {
        if (!failing && !stopping.signal.aborted) logError(failure, error);
        failing = true;
      }
      await sleep(pauseMs, undefined, { signal: waking.signal }).catch(() => {});
    }
  }
  const running = loop();
  return {
    soon: () => waking.abort(),
    stop() {
      stopping.abort();
      waking.abort();
      return running;
    },
  };
}
