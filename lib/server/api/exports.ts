import fs from 'node:fs/promises';
import { z } from 'zod';
import type { ExportView } from '@/lib/model/api';
import type { Export } from '../db';
import { HttpError } from '../http/errors';
import { enqueue } from '../jobs/queue';
import { noContent, type Route } from './route';

const requestSchema = z.object({
  /** Without it, all of the project's documents. */
  documentIds: z.array(z.guid()).optional(),
  withVrt: z.boolean().default(false),
});

function viewOf(row: Export & { requester: { name: string } }): ExportView {
  const { id, status, progress, step, error, notices } = row;
  return {
    ...{ id, status, progress, step, error, notices },
    requester: row.requester.name,
    documentCount: row.documentIds.length,
    bytes: row.bytes === null ? null : Number(row.bytes),
    createdAt: row.createdAt.toISOString(),
  };
}

export const exportRoutes: Route[] = [
  {
    method: 'GET',
    path: '/projects/:projectId/exports',
    access: 'export.manage',
    handle: async ({ db, projectId }) => {
      const rows = await db.export.findMany({
        where: { projectId },
        orderBy: { createdAt: 'desc' },
        include: { requester: true },
      });
      return Response.json({ items: rows.map(viewOf) });
    },
  },
  {
    method: 'POST',
    path: '/projects/:projectId/exports',
    access: 'export.manage',
    handle: async ({ db, projectId, user, body }) => {
      const { documentIds: asked, withVrt } = await body(requestSchema);
      const documents = await db.document.findMany({
        where: { projectId, id: asked && { in: asked } },
      });
      if (documents.length === 0 || documents.length < new Set(asked).size) {
        throw new HttpError(400, 'invalid', 'Choose one or more of this project’s documents.');
      }
      const row = await db.$transaction(async (tx) => {
        const data = {
          projectId,
          requesterId: user.id,
          withVrt,
          documentIds: documents.map(({ id }) => id),
        };
        const made = await tx.export.create({ data, include: { requester: true } });
        await enqueue(tx, 'export', made.id);
        return made;
      });
      return Response.json(viewOf(row), { status: 202 });
    },
  },
  {
    method: 'GET',
    path: '/exports/:exportId/download',
    access: 'export.manage',
    handle: async ({ db, storage, param }) => {
      const { id, status, createdAt } = await db.export.findUniqueOrThrow({
        where: { id: param('exportId') },
      });
      if (status !== 'done') throw new HttpError(409, 'not-ready', 'This export is not finished.');
      // Not named after the project, whose name may be a person's or a place's.
      const downloadAs = `sotto-export-${createdAt.toISOString().slice(0, 16).replace(/[T:]/g, '-')}.zip`;
      return { file: storage.exportFile(id), type: 'application/zip', downloadAs };
    },
  },
  {
    method: 'DELETE',
    path: '/exports/:exportId',
    access: 'export.manage',
    handle: async ({ db, storage, param }) => {
      const { id } = await db.export.delete({ where: { id: param('exportId') } });
      await fs.rm(storage.exportFile(id), { force: true });
      return noContent();
    },
  },
];
