import os from 'node:os';
import type { WorkOptions } from '@/lib/model/work';

const BAR_WIDTH = 30;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Shows a progress bar on a terminal. On Ctrl-C, lets the work clear up, and then exits. */
export async function withProgress<T>(work: (options: WorkOptions) => Promise<T>): Promise<T> {
  const stop = new AbortController();
  const onSignal = (signal: NodeJS.Signals) => stop.abort(signal);
  for (const signal of STOP_SIGNALS) process.on(signal, onSignal);
  let shown: number | undefined;

  function onProgress(fraction: number): void {
    const percent = Math.floor(fraction * 100);
    if (!process.stderr.isTTY || percent === shown) return;
    shown = percent;
    const bar = '█'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    process.stderr.write(`\r${bar} ${percent}%`);
  }

  try {
    return await work({ signal: stop.signal, onProgress });
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, onSignal);
    if (shown !== undefined) process.stderr.write('\r\x1b[K');
    if (stop.signal.aborted)
      process.exit(128 + os.constants.signals[stop.signal.reason as NodeJS.Signals]);
  }
}
