// The settings that masks depend on: a recording's offset, and a signer's dominant hand.
import { z } from 'zod';
import { noContent, type Route, route } from '../api/route';
import { reauthoriseTeam } from '../api/services';
import { auditCall } from '../audit';
import { setOffset } from './offsets';

const MAX_OFFSET_SECONDS = 24 * 3600;
const MAX_SPEAKER_LENGTH = 500;

export const cameraRoutes: Route[] = [
  route({
    method: 'PATCH',
    path: '/tracks/:trackId',
    // Only managers may, since a new offset moves all that is hummed in the track, for everybody.
    access: 'document.manage',
    summary: 'Set a recording’s time offset',
    body: z.object({ offset: z.number().min(-MAX_OFFSET_SECONDS).max(MAX_OFFSET_SECONDS) }),
    handle: async (call) => {
      const data = await call.body();
      const { documentId } = await setOffset(call.db, call.param('trackId'), data.offset);
      await auditCall(call, 'document.offset', { documentId, detail: `${data.offset} s` });
      await reauthoriseTeam(call, call.projectId);
      return noContent();
    },
  }),
  route({
    method: 'PUT',
    path: '/documents/:documentId/dominant-hand',
    access: 'document.add',
    summary: 'Set a signer’s dominant hand',
    body: z.object({
      speaker: z.string().max(MAX_SPEAKER_LENGTH),
      hand: z.enum(['left', 'right']),
    }),
    handle: async ({ db, param, body }) => {
      const { speaker, hand } = await body();
      await db.$executeRaw`
        UPDATE "Document"
        SET "leftHanded" = array_remove("leftHanded", ${speaker}) || ${hand === 'left' ? [speaker] : []}::text[]
        WHERE id = ${param('documentId')}`;
      return noContent();
    },
  }),
];
