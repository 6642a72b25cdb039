import type { IncomingMessage } from 'node:http';

/** The route that took each request, such as `/documents/:documentId`. Unlike a path, it holds no id. */
export const routePatterns = new WeakMap<IncomingMessage, string>();
