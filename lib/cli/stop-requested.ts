/**
 * Resolves on a signal to stop. The listeners stay, since under npm one Ctrl-C arrives twice, and
 * the second must not cut the stop short.
 */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
}
