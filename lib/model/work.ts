/** How a caller follows and stops long work. Stopped work throws the signal's reason. */
export interface WorkOptions {
  signal?: AbortSignal;
  /** Called with the share that is done, from 0 to 1. */
  onProgress?(fraction: number): void;
}

/** The options for one step of the work, which takes its progress from `from` to `to`. */
export function stepOf(options: WorkOptions, from: number, to: number): WorkOptions {
  return {
    signal: options.signal,
    onProgress: (fraction) => options.onProgress?.(from + (to - from) * fraction),
  };
}

/** Reports `done` of `total`, where the total may be an estimate that turns out too low. */
export function reportProgress(options: WorkOptions, done: number, total: number): void {
  options.onProgress?.(total > 0 ? Math.min(1, Math.max(0, done / total)) : 0);
}

/**
 * Runs tasks at once, with the progress of the slowest. The first to fail stops the others, and its
 * error is thrown only when all have ended, so that nothing still writes while the caller clears up.
 */
export async function sideBySide(
  tasks: readonly ((options: WorkOptions) => Promise<void>)[],
  options: WorkOptions,
): Promise<void> {
  const failure = new AbortController();
  const signal = AbortSignal.any([failure.signal, ...(options.signal ? [options.signal] : [])]);
  const progress = tasks.map(() => 0);
  await Promise.all(
    tasks.map(async (task, index) => {
      function onProgress(fraction: number): void {
        progress[index] = fraction;
        options.onProgress?.(Math.min(...progress));
      }
      try {
        await task({ signal, onProgress });
        onProgress(1);
      } catch (error) {
        failure.abort(error);
      }
    }),
  );
  signal.throwIfAborted();
}

/** For each part and for the end, the share of the whole that lies before it. */
export function sharesBefore(sizes: readonly number[]): number[] {
  let sum = 0;
  return [0, ...sizes.map((size) => (sum += size))].map((before) => before / (sum || 1));
}
