import type { RequestListener } from 'node:http';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { Hono } from 'hono';
import { Limits } from '../api/limits';
import { sendDownload } from '../http/download';
import { errorResponse, HttpError } from '../http/errors';
import { routePatterns } from '../http/observe';
import { sendStoredFile } from '../http/stored-file';
import { TooManyRequests } from '../http/too-many';
import { Provider } from '../oidc';
import { TextRunner } from '../text';
import { answer } from './answer';
import { ROUTES } from './routes';
import type { ApiServices, AppServices } from './services';

type App = Hono<{ Bindings: HttpBindings }>;

const BASE = '/api/v1';

function refusal(error: unknown): Response {
  const response = errorResponse(error);
  if (error instanceof TooManyRequests) response.headers.set('Retry-After', String(error.seconds));
  if (response.status === 401) response.headers.set('WWW-Authenticate', 'Bearer');
  return response;
}

function unrouted(app: App, path: string): Response {
  const methods = [...new Set(ROUTES.map(({ method }) => method))]
    .sort()
    .filter((method) => app.router.match(method, path)[0].length > 0);
  if (methods.length === 0) {
    const message = `There is no such route. ${BASE}/openapi.json lists them.`;
    return refusal(new HttpError(404, 'not-found', message));
  }
  const response = refusal(
    new HttpError(405, 'wrong-method', `This route takes ${methods.join(' or ')}.`),
  );
  response.headers.set('Allow', methods.join(', '));
  return response;
}

/** Answers everything under `/api/`. */
export function createApi(shared: AppServices): RequestListener {
  const { db, settings, storage } = shared;
  const services: ApiServices = {
    ...shared,
    limits: new Limits(db, settings),
    texts: new TextRunner(),
    provider: settings.oidc && new Provider(settings.oidc),
  };
  const app: App = new Hono();
  app.get('/api/health', async () => {
    try {
      await db.$queryRaw`SELECT 1`;
    } catch {
      throw new HttpError(503, 'no-database', 'The database does not answer.');
    }
    return Response.json({ status: 'ready' });
  });
  for (const route of ROUTES) {
    app.on(route.method, BASE + route.path, async (context) => {
      const { incoming, outgoing } = context.env;
      routePatterns.set(incoming, route.path);
      const reply = await answer(route, services, context);
      if (!(reply instanceof Response)) await sendStoredFile(storage, incoming, outgoing, reply);
      else if (reply.headers.has('Content-Disposition')) await sendDownload(outgoing, reply);
      else return reply;
      return RESPONSE_ALREADY_SENT;
    });
  }
  app.notFound(({ req }) => unrouted(app, req.path));
  app.onError(refusal);

  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  return (request, response) => {
    // Originals must not stay in a browser's cache after their reader has signed out.
    response.setHeader('Cache-Control', 'no-store');
    void listener(request, response);
  };
}
