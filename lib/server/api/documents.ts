import type { DocumentView } from '@/lib/model/api';
import { auditCall } from '../audit';
import type { Track } from '../db';
import { deleteDocument } from '../deletion';
import { addTracks, contentOf, documentById, importDocument, WITH_TRACKS } from '../documents';
import { HttpError } from '../http/errors';
import { blindDocuments, sightOf } from '../permissions';
import { type Call, created, type MemberCall, noContent, type Route } from './route';
import { withFiles } from './uploads';

/** One of the project's documents or all of them, as this person sees them. */
async function viewsOf(
  { db, user, projectId, roles }: MemberCall,
  id?: string,
): Promise<DocumentView[]> {
  const blind = await blindDocuments(db, user, { projectId, roles });
  const documents = await db.document.findMany({
    where: { projectId, id },
    orderBy: { createdAt: 'asc' },
    include: { ...WITH_TRACKS, finishes: { where: { userId: user.id } } },
  });
  return documents.map(({ encoding, releaseStage, createdAt, tracks, finishes, ...document }) => ({
    ...document,
    createdAt: createdAt.toISOString(),
    tracks: tracks.map(({ documentId, position, mimeType, ...track }) => track),
    finished: finishes.length > 0,
    sees: sightOf(blind, document.id),
  }));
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
    handle: async (call) => Response.json({ items: await viewsOf(call) }),
  },
  {
    method: 'POST',
    path: '/projects/:projectId/documents',
    access: 'document.add',
    handle: async (call) => {
      const { originalsDeletedAt } = await call.db.project.findUniqueOrThrow({
        where: { id: call.projectId },
      });
      if (originalsDeletedAt)
        throw new HttpError(
          409,
          'closed',
          'This project’s originals have been deleted. Start a new project.',
        );
      const id = await withFiles(call, (files, encoding) =>
        importDocument(call, call.projectId, files, encoding),
      );
      await auditCall(call, 'document.upload', { documentId: id });
      return created((await viewsOf(call, id))[0]);
    },
  },
  {
    method: 'GET',
    path: '/documents/:documentId',
    access: 'document.read',
    handle: async (call) => Response.json((await viewsOf(call, call.param('documentId')))[0]),
  },
  {
    method: 'DELETE',
    path: '/documents/:documentId',
    access: 'document.manage',
    handle: async (call) => {
      await deleteDocument(call, call.projectId, call.param('documentId'));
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
    handle: async (call) => {
      const documentId = call.param('documentId');
      await withFiles(call, (files) => addTracks(call, call.projectId, documentId, files));
      await auditCall(call, 'document.tracks', { documentId });
      return created((await viewsOf(call, documentId))[0]);
    },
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
