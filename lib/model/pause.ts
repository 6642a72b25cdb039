const BUSY_MILLISECONDS = 25;

let lastPause = performance.now();

/** Lets the event loop run if it has waited for a while, so that a server keeps answering. */
export async function pause(): Promise<void> {
  if (performance.now() - lastPause < BUSY_MILLISECONDS) return;
  await new Promise((resolve) => setTimeout(resolve));
  lastPause = performance.now();
}
