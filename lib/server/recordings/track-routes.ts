import { type Call, noContent, type Route, route } from '../api/route';
import { reauthoriseTeam } from '../api/services';
import { auditCall } from '../audit';
import type { Track } from '../db/database';
import { HttpError } from '../http/errors';
import { removeTrack } from './remove';

async function preparedTrack({ db, param }: Call): Promise<Track> {
  const track = await db.track.findUniqueOrThrow({ where: { id: param('trackId') } });
  if (track.status === 'done') return track;
  throw new HttpError(409, 'not-ready', track.error ?? 'This recording is still being prepared.');
}

export const trackRoutes: Route[] = [
  route({
    method: 'DELETE',
    path: '/tracks/:trackId',
    access: 'document.manage',
    summary: 'Remove a recording',
    description: 'Regions keep their place in the other recordings.',
    handle: async (call) => {
      const { documentId } = await removeTrack(call, call.param('trackId'));
      await auditCall(call, 'recording.remove', { documentId });
      await reauthoriseTeam(call, call.projectId);
      call.sync.announceDeletion();
      return noContent();
    },
  }),
  route({
    method: 'GET',
    path: '/tracks/:trackId/media',
    access: 'document.read',
    summary: 'Play a recording, or a range of its bytes',
    response: { files: ['audio/*', 'video/*'] },
    handle: async (call) => {
      const track = await preparedTrack(call);
      const file = call.storage.trackFile(track, track.mimeType ? 'original' : 'playable.mp4');
      return { file, type: track.mimeType ?? 'video/mp4' };
    },
  }),
  route({
    method: 'GET',
    path: '/tracks/:trackId/peaks',
    access: 'document.read',
    summary: 'Read a recording’s waveform',
    response: { files: ['application/octet-stream'] },
    handle: async (call) => {
      const file = call.storage.trackFile(await preparedTrack(call), 'peaks');
      return { file, type: 'application/octet-stream' };
    },
  }),
];
