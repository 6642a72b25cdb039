import { type Route, route } from '../api/route';
import { errorResponse, HttpError } from '../http/errors';
import type { WithUploads } from './uploads';

const REFUSAL_CODES: Record<number, string> = {
  404: 'not-found',
  409: 'wrong-offset',
  410: 'expired',
  413: 'too-large',
};

/**
 * Turns a plain-text refusal of tus into the API's JSON error. The status and headers stay, since
 * tus clients act on them.
 */
async function inErrorShape(refusal: Response): Promise<Response> {
  const { status, headers } = refusal;
  const message = (await refusal.text()).trim() || 'The upload was refused.';
  const response = errorResponse(new HttpError(status, REFUSAL_CODES[status] ?? 'upload', message));
  for (const [name, value] of headers)
    if (!name.startsWith('content-')) response.headers.set(name, value);
  return response;
}

const STEPS = [
  ['POST', '', 201, 'Start a resumable upload'],
  ['GET', '/:uploadId', 200, 'Ask how much of an upload has arrived'],
  ['PATCH', '/:uploadId', 204, 'Send more of an upload'],
] as const;

export const uploadRoutes: Route<WithUploads>[] = STEPS.map(([method, rest, status, summary]) =>
  route({
    method,
    headOnly: method === 'GET',
    path: `/projects/:projectId/uploads${rest}`,
    access: 'document.add',
    summary,
    description: 'A step of the tus protocol 1.0.0, with its headers. Use a tus client.',
    response: { status },
    handle: async ({ uploads, webRequest, projectId, user, param }) => {
      const uploader = { projectId, userId: user.id };
      const response = await uploads.answer(webRequest, uploader, param('uploadId'));
      return response.ok ? response : inErrorShape(response);
    },
  }),
);
