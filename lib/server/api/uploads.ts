import { z } from 'zod';
import { receiveUpload, type UploadedFile } from '../http/upload';
import type { MemberCall, Route } from './route';

const finishedSchema = z.object({ uploads: z.array(z.string()), encoding: z.string().optional() });

/** Hands over the files of a request: sent with it as a form, or before it as resumable uploads. */
export function withFiles<T>(
  call: MemberCall,
  work: (files: UploadedFile[], encoding?: string) => Promise<T>,
): Promise<T> {
  const { storage, request, uploads, projectId, user } = call;
  return storage.withWorkFolder(async (folder) => {
    if (request.headers['content-type']?.startsWith('application/json')) {
      const { uploads: ids, encoding } = await call.body(finishedSchema);
      return uploads.consume({ projectId, userId: user.id }, ids, folder, (files) =>
        work(files, encoding),
      );
    }
    await uploads.admit(request.headers['content-length']);
    const { files, fields } = await receiveUpload(request, folder, uploads.maxBytes);
    return work(files, fields.get('encoding') || undefined);
  });
}

/** `GET` stands for `HEAD`, with which a client asks how much has arrived. */
const PATHS = [
  ['POST', '/projects/:projectId/uploads'],
  ['GET', '/projects/:projectId/uploads/:uploadId'],
  ['PATCH', '/projects/:projectId/uploads/:uploadId'],
] as const;

export const uploadRoutes: Route[] = PATHS.map(([method, path]) => ({
  method,
  path,
  access: 'document.add',
  handle: ({ uploads, webRequest, projectId, user, param }) =>
    uploads.answer(webRequest, { projectId, userId: user.id }, param('uploadId')),
}));
