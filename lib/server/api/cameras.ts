// What the masks of a document depend on beside people's decisions.
import { z } from 'zod';
import { auditCall } from '../audit';
import { noContent, type Route } from './route';
import { reauthoriseTeam } from './teamwork';

const MAX_OFFSET_SECONDS = 24 * 3600;
const MAX_SPEAKER_LENGTH = 500;

export const cameraRoutes: Route[] = [
  {
    method: 'PATCH',
    path: '/tracks/:trackId',
    // It moves all that is hummed in the track, for everybody.
    access: 'document.manage',
    handle: async (call) => {
      const data = await call.body(
        z.object({ offset: z.number().min(-MAX_OFFSET_SECONDS).max(MAX_OFFSET_SECONDS) }),
      );
      const { documentId } = await call.db.track.update({
        where: { id: call.param('trackId') },
        data,
      });
      await auditCall(call, 'document.offset', { documentId, detail: `${data.offset} s` });
      // Open pages read the document again when their connection drops.
      await reauthoriseTeam(call, call.projectId);
      return noContent();
    },
  },
  {
    method: 'PUT',
    path: '/documents/:documentId/dominant-hand',
    access: 'document.add',
    handle: async ({ db, param, body }) => {
      const { speaker, hand } = await body(
        z.object({ speaker: z.string().max(MAX_SPEAKER_LENGTH), hand: z.enum(['left', 'right']) }),
      );
      await db.$executeRaw`
        UPDATE "Document"
        SET "leftHanded" = array_remove("leftHanded", ${speaker}) || ${hand === 'left' ? [speaker] : []}::text[]
        WHERE id = ${param('documentId')}`;
      return noContent();
    },
  },
];
