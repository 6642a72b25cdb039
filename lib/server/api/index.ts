import type { IncomingMessage, RequestListener } from 'node:http';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { type Context, Hono } from 'hono';
import { errorResponse, HttpError, notFound } from '../http/errors';
import { linkTokenIn } from '../http/link-cookie';
import { isCrossOrigin } from '../http/origin';
import { routePatterns } from '../http/route-pattern';
import { sendStoredFile } from '../http/stored-file';
import { authorise, authoriseReviewer } from '../permissions';
import type { Services } from '../services';
import { assignmentRoutes } from './assignments';
import { auditRoutes } from './audit-log';
import { cameraRoutes } from './cameras';
import { dashboardRoutes } from './dashboard';
import { decisionRoutes } from './decisions';
import { detectionRoutes } from './detection';
import { diaryRoutes } from './diary';
import { documentRoutes } from './documents';
import { exportRoutes } from './exports';
import { hourRoutes } from './hours';
import { invitationRoutes } from './invitations';
import { memberRoutes } from './members';
import { modelRoutes } from './models';
import { projectRoutes } from './projects';
import { publicationRoutes } from './publications';
import { releasePolicyRoutes } from './release-policy';
import { releaseRoutes } from './releases';
import { reviewRoutes } from './review';
import type { Call, Reply, Route } from './route';
import { schemeRoutes } from './scheme';
import { sessionRoutes } from './session';
import { teamworkRoutes } from './teamwork';
import { uploadRoutes } from './uploads';

const MAX_JSON_BYTES = 8 * 1024 * 1024;
const ID = /^[\w-]+$/;

export const ROUTES: readonly Route[] = [
  ...sessionRoutes,
  ...projectRoutes,
  ...memberRoutes,
  ...invitationRoutes,
  ...documentRoutes,
  ...cameraRoutes,
  ...decisionRoutes,
  ...detectionRoutes,
  ...schemeRoutes,
  ...modelRoutes,
  ...teamworkRoutes,
  ...assignmentRoutes,
  ...dashboardRoutes,
  ...hourRoutes,
  ...diaryRoutes,
  ...auditRoutes,
  ...uploadRoutes,
  ...exportRoutes,
  ...releaseRoutes,
  ...releasePolicyRoutes,
  ...reviewRoutes,
  ...publicationRoutes,
];

async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_JSON_BYTES) throw new HttpError(413, 'too-large', 'The request is too large.');
    chunks.push(chunk);
  }
  try {
    return size === 0 ? {} : JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new HttpError(400, 'invalid', 'The request’s body is not JSON.');
  }
}

async function answer(
  route: Route,
  services: Services,
  context: Context<{ Bindings: HttpBindings }>,
): Promise<Reply> {
  const { incoming: request, outgoing } = context.env;
  if (route.method !== 'GET' && isCrossOrigin(request.headers, services.settings.publicUrl)) {
    const message = 'The request came from another site. Behind a proxy, set SOTTO_URL.';
    throw new HttpError(403, 'cross-origin', message);
  }
  const params: Record<string, string> = context.req.param();
  const call: Call = {
    ...services,
    request,
    webRequest: context.req.raw,
    param: (name) => params[name]!,
    query: (name) => context.req.query(name),
    body: async (schema) => schema.parse(await readJson(request)),
    setCookies: (from) => outgoing.setHeader('Set-Cookie', from.getSetCookie()),
  };
  if (route.access === 'review-link') {
    const link = await authoriseReviewer(services.db, linkTokenIn(request.headers), params.linkId);
    return route.handle({ ...call, link });
  }
  const user = await services.accounts.userOf(request.headers);
  if (route.access === 'anyone') return route.handle({ ...call, user });
  if (!user) throw new HttpError(401, 'signed-out', 'Sign in first.');
  if (route.access === 'signed-in') return route.handle({ ...call, user });
  if (!Object.values(params).every((id) => ID.test(id))) throw notFound();
  const membership = await authorise(services.db, user, route.access, params);
  return route.handle({ ...call, user, ...membership });
}

/** Answers everything under `/api/`. */
export function createApi(services: Services): RequestListener {
  const app = new Hono<{ Bindings: HttpBindings }>();
  app.get('/api/health', async () => {
    try {
      await services.db.$queryRaw`SELECT 1`;
    } catch {
      throw new HttpError(503, 'no-database', 'The database does not answer.');
    }
    return Response.json({ status: 'ready' });
  });
  for (const route of ROUTES) {
    app.on(route.method, `/api/v1${route.path}`, async (context) => {
      routePatterns.set(context.env.incoming, route.path);
      const reply = await answer(route, services, context);
      if (reply instanceof Response) return reply;
      await sendStoredFile(services.storage, context.env.incoming, context.env.outgoing, reply);
      return RESPONSE_ALREADY_SENT;
    });
  }
  app.notFound(() => errorResponse(notFound()));
  app.onError(errorResponse);

  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  return (request, response) => {
    // Originals must not stay in a browser's cache after their reader has signed out.
    response.setHeader('Cache-Control', 'no-store');
    void listener(request, response);
  };
}
