import type { IncomingMessage, ServerResponse } from 'node:http';
import { logInfo } from '../runtime/log';
import { metrics } from '../runtime/metrics';

/** The route that took each request, such as `/documents/:documentId`. Unlike a path, it holds no id. */
export const routePatterns = new WeakMap<IncomingMessage, string>();

/** Counts and logs a request by its route's pattern, since an address can hold a search or a token. */
export function observe(request: IncomingMessage, response: ServerResponse): void {
  const start = performance.now();
  response.on('close', () => {
    const ms = performance.now() - start;
    const route =
      routePatterns.get(request) ?? (request.url?.startsWith('/api/') ? 'other' : 'page');
    const labels = { method: request.method, route, status: response.statusCode };
    metrics.requests.observe(labels, ms / 1000);
    logInfo('Request', { ...labels, ms: Math.round(ms) });
  });
}
