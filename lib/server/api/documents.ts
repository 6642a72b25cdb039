import fs from 'node:fs/promises';
import type { DocumentView } from '@/lib/model/api';
import type { Track } from '../db';
import {
  addTracks,
  contentOf,
  documentById,
  type DocumentWithTracks,
  importDocument,
  WITH_TRACKS,
} from '../documents';
import { HttpError } from '../http/errors';
import { receiveUpload } from '../http/upload';
import { type Call, created, noContent, type Route } from './route';

function viewOf({ encoding, createdAt, tracks, ...document }: DocumentWithTracks): DocumentView {
  return {
    ...document,
    createdAt: createdAt.toISOString(),
    tracks: tracks.map(({ documentId, position, mimeType, ...track }) => track),
  };
}

async function preparedTrack({ db, param }: Call): Promise<Track> {
  const track = await db.track.findUniqueOrThrow({ where: { id: param('trackId') } });
  if (track.status === 'done') return track;
  throw new HttpError(409, 'not-ready', track.error ?? 'This recording is still being prepared.');
}

export const documentRoutes: Route[] = [
  {
    method: 'GET',
    path: '/projects/:projectId/documents',
    access: 'document.read',
    handle: async ({ db, projectId }) => {
      const documents = await db.document.findMany({
        where: { projectId },
        orderBy: { createdAt: 'asc' },
        include: WITH_TRACKS,
      });
      return Response.json({ items: documents.map(viewOf) });
    },
  },
  {
    method: 'POST',
    path: '/projects/:projectId/documents',
    access: 'document.add',
    handle: (call) =>
      call.storage.withWorkFolder(async (folder) => {
        const { files, fields } = await receiveUpload(call.request, folder);
        const id = await importDocument(
          call,
          call.projectId,
          files,
          fields.get('encoding') || undefined,
        );
        return created(viewOf(await documentById(call.db, id)));
      }),
  },
  {
    method: 'GET',
    path: '/documents/:documentId',
    access: 'document.read',
    handle: async ({ db, param }) =>
      Response.json(viewOf(await documentById(db, param('documentId')))),
  },
  {
    method: 'DELETE',
    path: '/documents/:documentId',
    access: 'document.delete',
    handle: async ({ db, storage, sync, param, projectId }) => {
      const { id } = await db.document.delete({ where: { id: param('documentId') } });
      await fs.rm(storage.documentFolder(id), { recursive: true, force: true });
      const members = await db.member.findMany({ where: { projectId } });
      sync.reauthorise(members.map(({ userId }) => userId));
      return noContent();
    },
  },
  {
    method: 'GET',
    path: '/documents/:documentId/content',
    access: 'document.read',
    handle: async ({ db, storage, param }) =>
      Response.json(await contentOf(storage, await documentById(db, param('documentId')))),
  },
  {
    method: 'POST',
    path: '/documents/:documentId/tracks',
    access: 'document.add',
    handle: (call) =>
      call.storage.withWorkFolder(async (folder) => {
        const documentId = call.param('documentId');
        const { files } = await receiveUpload(call.request, folder);
        await addTracks(call, call.projectId, documentId, files);
        return created(viewOf(await documentById(call.db, documentId)));
      }),
  },
  {
    method: 'GET',
    path: '/tracks/:trackId/media',
    access: 'document.read',
    handle: async (call) => {
      const track = await preparedTrack(call);
      const file = call.storage.trackFile(track, track.mimeType ? 'original' : 'playable.mp4');
      return { file, type: track.mimeType ?? 'video/mp4' };
    },
  },
  {
    method: 'GET',
    path: '/tracks/:trackId/peaks',
    access: 'document.read',
    handle: async (call) => {
      const file = call.storage.trackFile(await preparedTrack(call), 'peaks');
      return { file, type: 'application/octet-stream' };
    },
  },
];
