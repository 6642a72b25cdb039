import { z } from 'zod';
import type { Input, MemberCall } from '../api/route';
import type { UploadedFile } from './form-upload';
import type { WithUploads } from './uploads';

const encoding = z
  .string()
  .optional()
  .describe('For a text file that is not Unicode, such as `windows-1250`.');
const finishedSchema = z.object({ uploads: z.array(z.string()), encoding });

/** The declaration of the body for a route that calls `withFiles`. */
export const TAKES_FILES = {
  body: finishedSchema,
  form: z.object({ files: z.array(z.file()), encoding }),
};

/** Hands over the files of a request: sent with it as a form, or before it as resumable uploads. */
export function withFiles<T>(
  call: MemberCall & WithUploads & Input<z.infer<typeof finishedSchema>>,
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
    const { files, fields } = await uploads.receiveForm(request, folder);
    return work(files, fields.get('encoding') || undefined);
  });
}
