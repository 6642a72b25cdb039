import { z } from 'zod';
import { errorResponse, HttpError } from '../http/errors';
import { receiveUpload, type UploadedFile } from '../http/upload';
import { type Input, type MemberCall, type Route, route } from '../api/route';

const encoding = z
  .string()
  .optional()
  .describe('For a text file that is not Unicode, such as `windows-1250`.');
const finishedSchema = z.object({ uploads: z.array(z.string()), encoding });

/** What a route declares that uses `withFiles`. */
export const FILES = {
  body: finishedSchema,
  form: z.object({ files: z.array(z.file()), encoding }),
};

/** Hands over the files of a request: sent with it as a form, or before it as resumable uploads. */
export function withFiles<T>(
  call: MemberCall & Input<z.infer<typeof finishedSchema>>,
  work: (files: UploadedFile[], encoding?: string) => Promise<T>,
): Promise<T> {
  const { storage, request, uploads, projectId, user } = call;
  return storage.withWorkFolder(async (folder) => {
    if (request.headers['content-type']?.startsWith('application/json')) {
      const { uploads: ids, encoding } = await call.body();
      return uploads.consume({ projectId, userId: user.id }, ids, folder, (files) =>
        work(files, encoding),
      );
    }
    await uploads.admit(request.headers['content-length']);
    const { files, fields } = await receiveUpload(request, folder, uploads.maxBytes);
    return work(files, fields.get('encoding') || undefined);
  });
}

const REFUSAL_CODES: Record<number, string> = {
  404: 'not-found',
  409: 'wrong-offset',
  410: 'expired',
  413: 'too-large',
};

/** The protocol refuses in plain text. Its status and headers stay, since clients act on them. */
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

export const uploadRoutes: Route[] = STEPS.map(([method, rest, status, summary]) =>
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
