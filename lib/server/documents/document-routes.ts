import type { DocumentView } from '@/lib/model/api';
import { asListed, listOf, pageOf, pagingSchema } from '../api/paging';
import { created, type MemberCall, noContent, type Route, route } from '../api/route';
import { runBySize } from '../api/run-by-size';
import { auditCall } from '../audit';
import { contentOf, documentById } from '../content';
import { deleteDocument } from '../deletion';
import { HttpError } from '../http/errors';
import { jsonResponse } from '../http/replies';
import { blindDocuments } from '../permissions';
import { addTracks } from '../recordings';
import { TAKES_FILES, withFiles, type WithUploads } from '../uploads';
import { importDocument } from './import';
import { documentListJson, documentViews, type Viewer } from './listing';
import { contentView, documentView, segmentView } from './views';

async function viewerOf({ db, user, projectId, roles }: MemberCall): Promise<Viewer> {
  const blindIds = await blindDocuments(db, user, { projectId, roles });
  return { projectId, userId: user.id, blindIds };
}

async function viewsOf(call: MemberCall, id: string): Promise<DocumentView[]> {
  return documentViews(call.db, await viewerOf(call), id);
}

export const documentRoutes: Route<WithUploads>[] = [
  route({
    method: 'GET',
    path: '/projects/:projectId/documents',
    access: 'document.read',
    summary: 'List the documents',
    query: pagingSchema,
    response: { json: listOf(documentView) },
    handle: async (call) => {
      const asked = { ...(await viewerOf(call)), paging: call.query };
      return jsonResponse(await runBySize(call, documentListJson, asked));
    },
  }),
  route({
    method: 'POST',
    path: '/projects/:projectId/documents',
    access: 'document.add',
    summary: 'Add a document',
    description: 'A transcript, recordings or both: as a form, or as the ids of finished uploads.',
    ...TAKES_FILES,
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
    ...TAKES_FILES,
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
    ...TAKES_FILES,
    response: { status: 201, json: documentView },
    handle: async (call) => {
      const old = await call.db.track.findUniqueOrThrow({ where: { id: call.param('trackId') } });
      const { documentId } = old;
      await withFiles(call, (files) => addTracks(call, call.projectId, documentId, files, old));
      await auditCall(call, 'recording.replace', { documentId });
      return created((await viewsOf(call, documentId))[0]);
    },
  }),
];
