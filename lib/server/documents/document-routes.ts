import type { DocumentView } from '@/lib/model/api';
import { auditCall } from '../audit/audit';
import { runBySize } from '../background/by-size';
import { documentListJson, documentViews, type Viewer } from './listing';
import { jsonResponse } from '../http/files';
import type { Track } from '../db/database';
import { deleteDocument } from '../deletion/deletion';
import { contentOf, documentById, importDocument } from './import';
import { HttpError } from '../http/errors';
import { blindDocuments } from '../permissions/membership';
import { addTracks } from '../recordings/add';
import { removeTrack } from '../recordings/remove';
import { asListed, listOf, pageOf, pagingSchema } from '../api/paging';
import { type Call, created, type MemberCall, noContent, type Route, route } from '../api/route';
import { reauthoriseTeam } from './teamwork-routes';
import { FILES, withFiles } from '../uploads/routes';
import { contentView, documentView, segmentView } from './views';

async function viewerOf({ db, user, projectId, roles }: MemberCall): Promise<Viewer> {
  const blindIds = await blindDocuments(db, user, { projectId, roles });
  return { projectId, userId: user.id, blindIds };
}

async function viewsOf(call: MemberCall, id: string): Promise<DocumentView[]> {
  return documentViews(call.db, await viewerOf(call), id);
}

async function preparedTrack({ db, param }: Call): Promise<Track> {
  const track = await db.track.findUniqueOrThrow({ where: { id: param('trackId') } });
  if (track.status === 'done') return track;
  throw new HttpError(409, 'not-ready', track.error ?? 'This recording is still being prepared.');
}

export const documentRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/projects/:projectId/documents',
    access: 'document.read',
    summary: 'List the documents',
    query: pagingSchema,
    response: { json: listOf(documentView) },
    handle: async (call) => {
      const asked = { ...(await viewerOf(call)), paging: call.query };
      return jsonResponse(await runBySize(call, 'documentListJson', documentListJson, asked));
    },
  }),
  route({
    method: 'POST',
    path: '/projects/:projectId/documents',
    access: 'document.add',
    summary: 'Add a document',
    description: 'A transcript, recordings or both: as a form, or as the ids of finished uploads.',
    ...FILES,
    response: { status: 201, json: documentView },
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
  }),
  route({
    method: 'GET',
    path: '/documents/:documentId',
    access: 'document.read',
    summary: 'Read a document',
    response: { json: documentView },
    handle: async (call) => Response.json((await viewsOf(call, call.param('documentId')))[0]),
  }),
  route({
    method: 'DELETE',
    path: '/documents/:documentId',
    access: 'document.manage',
    summary: 'Delete a document',
    handle: async (call) => {
      await deleteDocument(call, call.projectId, call.param('documentId'));
      return noContent();
    },
  }),
  route({
    method: 'GET',
    path: '/documents/:documentId/content',
    access: 'document.read',
    summary: 'Read all of a document’s text',
    response: { json: contentView },
    handle: async ({ db, storage, param }) =>
      Response.json(await contentOf(storage, await documentById(db, param('documentId')))),
  }),
  route({
    method: 'GET',
    path: '/documents/:documentId/segments',
    access: 'document.read',
    summary: 'List a document’s segments',
    description: 'Visible text comes first, then hidden text and the names of the files.',
    query: pagingSchema,
    response: { json: listOf(segmentView) },
    handle: async ({ db, storage, param, query }) => {
      const { segments } = await contentOf(storage, await documentById(db, param('documentId')));
      return Response.json(pageOf(query, segments, asListed));
    },
  }),
  route({
    method: 'POST',
    path: '/documents/:documentId/tracks',
    access: 'document.add',
    summary: 'Add recordings to a document',
    ...FILES,
    response: { status: 201, json: documentView },
    handle: async (call) => {
      const documentId = call.param('documentId');
      await withFiles(call, (files) => addTracks(call, call.projectId, documentId, files));
      await auditCall(call, 'document.tracks', { documentId });
      return created((await viewsOf(call, documentId))[0]);
    },
  }),
  route({
    method: 'POST',
    path: '/tracks/:trackId/replacement',
    access: 'document.manage',
    summary: 'Replace a recording',
    description:
      'The new one has an id of its own. The old one is removed once the new one is prepared.',
    ...FILES,
    response: { status: 201, json: documentView },
    handle: async (call) => {
      const old = await call.db.track.findUniqueOrThrow({ where: { id: call.param('trackId') } });
      const { documentId } = old;
      await withFiles(call, (files) => addTracks(call, call.projectId, documentId, files, old));
      await auditCall(call, 'recording.replace', { documentId });
      return created((await viewsOf(call, documentId))[0]);
    },
  }),
  route({
    method: 'DELETE',
    path: '/tracks/:trackId',
    access: 'document.manage',
    summary: 'Remove a recording',
    description: 'Regions keep their place in the other recordings.',
    handle: async (call) => {
      const { documentId } = await removeTrack(call, call.param('trackId'));
      await auditCall(call, 'recording.remove', { documentId });
      // Open pages read the document again when their connection drops.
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
