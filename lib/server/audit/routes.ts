import { z } from 'zod';
import { AUDIT_ACTIONS, type AuditAction, type AuditView } from '@/lib/model/audit';
import { cursorAt, listOf, pageSizeOf } from '../api/paging';
import { type Route, route } from '../api/route';
import { csvReply, tableSchema } from '../api/tables';
import { blindDocuments } from '../permissions';
import { auditCall } from './audit';
import { auditView } from './views';

const PAGE_SIZE = 50;
/**
 * The only entries about a document that are shown to someone who has yet to finish it
 * independently.
 */
const HARMLESS: AuditAction[] = [
  'document.upload',
  'document.tracks',
  'document.mode',
  'document.assign',
];

const querySchema = tableSchema.extend({
  before: z
    .string()
    .regex(/^\d{1,18}$/, 'must be an entry’s id')
    .transform(BigInt)
    .optional()
    .describe('Only entries older than the one with this id.'),
  action: z.enum(Object.keys(AUDIT_ACTIONS)).optional(),
});

const cursorSchema = z.object({ cursor: z.tuple([z.int('must be one of this list')]) });

export const auditRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/projects/:projectId/audit',
    access: 'progress.manage',
    summary: 'Read the audit log',
    description: `The latest entries come first. Without paging, it gives ${PAGE_SIZE} of them.`,
    query: querySchema,
    response: { json: listOf(auditView, { hasMore: z.boolean() }), files: ['text/csv'] },
    handle: async (call) => {
      const { db, projectId, user, query } = call;
      const { action, cursor } = query;
      const asCsv = query.format === 'csv';
      const before = cursor ? cursorSchema.parse({ cursor }).cursor[0] : query.before;
      const asked = pageSizeOf(query);
      const size = asked ?? PAGE_SIZE;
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
        take: asCsv ? undefined : size + 1,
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
      if (!asCsv) {
        const hasMore = items.length > size;
        const next = hasMore ? cursorAt([Number(items[size - 1]!.id)]) : null;
        return Response.json({ items: items.slice(0, size), hasMore, ...(asked && { next }) });
      }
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
  }),
];
