import { z } from 'zod';
import { AUDIT_ACTIONS, type AuditAction, type AuditView } from '@/lib/model/audit';
import { auditCall } from '../audit';
import { blindDocuments } from '../permissions';
import type { Route } from './route';
import { csvReply, tableQuery } from './tables';

const PAGE_SIZE = 50;
/** All that someone may learn of a document while their own independent work on it is unfinished. */
const HARMLESS: AuditAction[] = [
  'document.upload',
  'document.tracks',
  'document.mode',
  'document.assign',
];

const querySchema = z.object({
  before: z
    .string()
    .regex(/^\d{1,18}$/, 'must be an entry’s id')
    .transform(BigInt)
    .optional(),
  action: z.enum(Object.keys(AUDIT_ACTIONS)).optional(),
});

export const auditRoutes: Route[] = [
  {
    method: 'GET',
    path: '/projects/:projectId/audit',
    access: 'progress.manage',
    handle: async (call) => {
      const { db, projectId, user, query } = call;
      const { asCsv } = tableQuery(call);
      const { before, action } = querySchema.parse({
        before: query('before'),
        action: query('action'),
      });
      const blind = await blindDocuments(db, user, call);
      const rows = await db.auditEntry.findMany({
        where: {
          ...{ projectId, action, id: { lt: before } },
          OR: [
            { documentId: null },
            { documentId: { notIn: blind } },
            { action: { in: HARMLESS } },
          ],
        },
        orderBy: { id: 'desc' },
        take: asCsv ? undefined : PAGE_SIZE + 1,
      });
      const documents = await db.document.findMany({
        where: { projectId },
        select: { id: true, fileName: true },
      });
      const names = new Map(documents.map(({ id, fileName }) => [id, fileName]));
      const items = rows.map(
        ({ id, createdAt, actorName, action, documentId, detail }): AuditView => ({
          id: String(id),
          at: createdAt.toISOString(),
          actor: actorName,
          action: AUDIT_ACTIONS[action as AuditAction] ?? action,
          document:
            documentId && (names.get(documentId) ?? `Deleted document ${documentId.slice(0, 8)}`),
          detail,
        }),
      );
      if (!asCsv)
        return Response.json({
          items: items.slice(0, PAGE_SIZE),
          hasMore: items.length > PAGE_SIZE,
        });
      await auditCall(call, 'report.download', { detail: 'audit log' });
      return csvReply('RESTRICTED audit log', [
        ['time', 'who', 'what', 'document', 'detail'],
        ...items
          .toReversed()
          .map((each) => [
            each.at,
            each.actor,
            each.action,
            each.document ?? '',
            each.detail ?? '',
          ]),
      ]);
    },
  },
];
