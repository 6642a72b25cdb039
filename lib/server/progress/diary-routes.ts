import { z } from 'zod';
import { DIARY_KINDS, type DiaryView } from '@/lib/model/progress';
import { listOf, newestFirst, pageOf } from '../api/paging';
import { created, noContent, type Route, route } from '../api/route';
import { csvReply, tableSchema } from '../api/tables';
import { idView } from '../api/views';
import { auditCall } from '../audit';
import { notFound } from '../http/errors';
import { blindDocuments } from '../permissions';
import { diaryView } from './views';

const entrySchema = z.object({
  kind: z.enum(DIARY_KINDS),
  text: z
    .string()
    .trim()
    .min(1, 'must not be empty')
    .max(10_000)
    .regex(/^[^\0]*$/, 'must be text'),
  documentId: z.guid().optional(),
});

export const diaryRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/projects/:projectId/diary',
    access: 'comment.write',
    summary: 'Read the diary',
    query: tableSchema,
    response: { json: listOf(diaryView, { ownOnly: z.boolean() }), files: ['text/csv'] },
    handle: async (call) => {
      const { db, projectId, user } = call;
      // Any entry may be about any document. So someone with unfinished independent work sees only
      // their own entries.
      const ownOnly = (await blindDocuments(db, user, call)).length > 0;
      const rows = await db.diaryEntry.findMany({
        where: { projectId, ...(ownOnly && { authorId: user.id }) },
        orderBy: { createdAt: 'desc' },
        include: {
          author: { select: { id: true, name: true } },
          document: { select: { id: true, fileName: true } },
        },
      });
      const items = rows.map(({ id, createdAt, author, kind, text, document }): DiaryView => {
        return { id, at: createdAt.toISOString(), author, kind, text, document };
      });
      if (call.query.format === 'json') {
        const page = pageOf(call.query, items, ({ id, at }) => newestFirst({ id, createdAt: at }));
        return Response.json({ ...page, ownOnly });
      }
      await auditCall(call, 'report.download', { detail: 'diary' });
      return csvReply('RESTRICTED diary', [
        ['time', 'author', 'kind', 'document', 'text'],
        ...items
          .toReversed()
          .map(({ at, author, kind, document, text }) => [
            at,
            author.name,
            kind,
            document?.fileName ?? '',
            text,
          ]),
      ]);
    },
  }),
  route({
    method: 'POST',
    path: '/projects/:projectId/diary',
    access: 'comment.write',
    summary: 'Write in the diary',
    body: entrySchema,
    response: { status: 201, json: idView },
    handle: async ({ db, projectId, user, body }) => {
      const entry = await body();
      const { documentId: id } = entry;
      if (id && (await db.document.count({ where: { id, projectId } })) === 0) throw notFound();
      const data = { ...entry, projectId, authorId: user.id };
      return created(await db.diaryEntry.create({ data, select: { id: true } }));
    },
  }),
  route({
    method: 'DELETE',
    path: '/projects/:projectId/diary/:entryId',
    access: 'comment.write',
    summary: 'Remove an entry of the diary',
    handle: async ({ db, projectId, user, roles, param }) => {
      const where = {
        id: param('entryId'),
        projectId,
        ...(!roles.includes('manager') && { authorId: user.id }),
      };
      if ((await db.diaryEntry.deleteMany({ where })).count === 0) throw notFound();
      return noContent();
    },
  }),
];
