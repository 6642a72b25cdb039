import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import type { ExportView } from '@/lib/model/api';
import { ALL_MEDIA, mediaChoiceSchema } from '@/lib/model/media-choice';
import { counted } from '@/lib/text/plural';
import { listOf, newestFirst, pageOf, pagingSchema } from '../api/paging';
import { type Call, noContent, type Route, route } from '../api/route';
import { auditCall } from '../audit';
import { documentsAmong } from '../content';
import type { Export } from '../db/database';
import { deleteExport } from '../deletion';
import { HttpError } from '../http/errors';
import { downloadResponse, madeInWorkFolder } from '../http/made-download';
import { enqueue } from '../queue/enqueue';
import { checkLeftOut } from '../recordings';
import { writeKeyfile } from './stored-keyfile';
import { exportView } from './views';

const requestSchema = z.object({
  /** If this is left out, all of the project's documents are exported. */
  documentIds: z.array(z.guid()).optional(),
  withVrt: z.boolean().default(false),
  media: mediaChoiceSchema.default(ALL_MEDIA),
});

function exportViewOf(row: Export & { requester: { name: string } }): ExportView {
  const { id, status, progress, step, error, notices } = row;
  return {
    ...{ id, status, progress, step, error, notices },
    requester: row.requester.name,
    media: mediaChoiceSchema.parse(row.media),
    documentCount: row.documentIds.length,
    bytes: row.bytes === null ? null : Number(row.bytes),
    createdAt: row.createdAt.toISOString(),
  };
}

const KEYFILE_TYPES = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv; charset=utf-8',
};
const keyfileQuerySchema = z.object({ format: z.enum(['xlsx', 'csv']).default('xlsx') });

/** Downloads are named by their time, since the project's name may be a person's or a place's. */
async function finishedExport({ db, param }: Call): Promise<{ id: string; stamp: string }> {
  const { id, status, createdAt } = await db.export.findUniqueOrThrow({
    where: { id: param('exportId') },
  });
  if (status !== 'done') throw new HttpError(409, 'not-ready', 'This export is not finished.');
  return { id, stamp: createdAt.toISOString().slice(0, 16).replace(/[T:]/g, '-') };
}

export const exportRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/projects/:projectId/exports',
    access: 'export.manage',
    summary: 'List the exports',
    query: pagingSchema,
    response: { json: listOf(exportView) },
    handle: async ({ db, projectId, query }) => {
      const rows = await db.export.findMany({
        where: { projectId },
        orderBy: { createdAt: 'desc' },
        include: { requester: true },
      });
      return Response.json(pageOf(query, rows, newestFirst, exportViewOf));
    },
  }),
  route({
    method: 'POST',
    path: '/projects/:projectId/exports',
    access: 'export.manage',
    summary: 'Start an export',
    body: requestSchema,
    response: { status: 202, json: exportView },
    handle: async ({ db, projectId, user, body }) => {
      const { documentIds: asked, withVrt, media } = await body();
      const documentIds = await documentsAmong(db, projectId, asked);
      await checkLeftOut(db, documentIds, media);
      const row = await db.$transaction(async (tx) => {
        const data = {
          projectId,
          requesterId: user.id,
          withVrt,
          media,
          documentIds,
        };
        const made = await tx.export.create({ data, include: { requester: true } });
        await enqueue(tx, 'export', made.id);
        const detail = counted(documentIds.length, 'document');
        await auditCall({ db: tx, projectId, user }, 'export.start', { detail });
        return made;
      });
      return Response.json(exportViewOf(row), { status: 202 });
    },
  }),
  route({
    method: 'GET',
    path: '/exports/:exportId/download',
    access: 'export.manage',
    summary: 'Download an export',
    response: { files: ['application/zip'] },
    handle: async (call) => {
      const { id, stamp } = await finishedExport(call);
      await auditCall(call, 'export.download', { detail: stamp });
      return {
        file: call.storage.exportFile(id),
        type: 'application/zip',
        downloadAs: `sotto-export-${stamp}.zip`,
      };
    },
  }),
  route({
    method: 'GET',
    path: '/exports/:exportId/keyfile',
    access: 'export.manage',
    summary: 'Download an export’s keyfile',
    query: keyfileQuerySchema,
    response: { files: [KEYFILE_TYPES.xlsx, 'text/csv'] },
    handle: async (call) => {
      const { format } = call.query;
      const { id, stamp } = await finishedExport(call);
      const table = await madeInWorkFolder(call.storage, async (folder) => {
        const file = path.join(folder, 'keyfile');
        await call.background.run(writeKeyfile, { exportId: id, format, file });
        await auditCall(call, 'keyfile.download', { detail: stamp });
        return { size: (await fs.promises.stat(file)).size, stream: fs.createReadStream(file) };
      });
      return downloadResponse(
        table,
        KEYFILE_TYPES[format],
        `RESTRICTED keyfile ${stamp}.${format}`,
      );
    },
  }),
  route({
    method: 'DELETE',
    path: '/exports/:exportId',
    access: 'export.manage',
    summary: 'Delete an export',
    handle: async (call) => {
      await deleteExport(call, call.param('exportId'));
      return noContent();
    },
  }),
];
