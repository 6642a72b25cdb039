import type { BrowserContext } from '@playwright/test';

const REFUSED = 'The content security policy refused';
/** Firefox reports a connection that fails as an error of the page, even if the page handles it. */
const FAILED_CONNECTION =
  /^Firefox can’t establish a connection|^The connection to \S+ was interrupted|^NetworkError .*respondWith\(\)/;

/** Runs in a page or a worker. It also gets what was refused before it ran. */
function reportRefusals(prefix: string) {
  new ReportingObserver(
    (reports) => {
      for (const { body } of reports) {
        const { effectiveDirective, blockedURL, sourceFile } = body;
        console.error(`${prefix} ${blockedURL} (${effectiveDirective}) in ${sourceFile}`);
      }
    },
    { types: ['csp-violation'], buffered: true },
  ).observe();
}

/**
 * Notes what must never happen in a browser: an error in a page, a request or a socket to another
 * origin, and anything that the content security policy had to refuse, in a page or a worker.
 */
export async function watch(context: BrowserContext, origin: string, problems: string[]) {
  const checkAddress = (address: string) => {
    const url = new URL(address.replace(/^ws/, 'http'));
    if (url.protocol.startsWith('http') && url.origin !== origin)
      problems.push(`A request went to ${address}`);
  };
  // A worker may end before it can be asked.
  const watchWorker = (worker) => worker.evaluate(reportRefusals, REFUSED).catch(() => {});
  context.on('weberror', (event) => {
    const text = `${event.error().message} ${event.error().stack}`;
    if (!FAILED_CONNECTION.test(text)) problems.push(text);
  });
  context.on('request', (request) => checkAddress(request.url()));
  context.on('console', (message) => {
    // The browser's own message names the hash of a refused style.
    if (/content security policy/i.test(message.text())) problems.push(message.text());
  });
  context.on('serviceworker', watchWorker);
  context.on('page', (page) => {
    page.on('websocket', (socket) => checkAddress(socket.url()));
    page.on('worker', watchWorker);
  });
  await context.addInitScript(reportRefusals, REFUSED);
}
