import { z } from 'zod';
import { MODES } from '@/lib/model/api';
import type { Task } from '@/lib/model/progress';
import { sum } from '@/lib/model/sum';
import { dayOf } from '@/lib/progress/days';
import { sizeOf } from '@/lib/progress/forecast';
import { shareOut } from '@/lib/progress/share-out';
import { counted } from '@/lib/text/plural';
import { listOf, oldestFirst, pageOf, pagingSchema } from '../api/paging';
import { noContent, type Route, route } from '../api/route';
import { reauthoriseTeam } from '../api/services';
import { audit } from '../audit';
import { lockProject, type Transaction } from '../db/database';
import { invalid } from '../http/errors';
import { noteExposure } from '../permissions';
import { taskView } from './views';

const idsSchema = z.array(z.guid()).transform((ids) => [...new Set(ids)]);
const requestSchema = z.object({
  documentIds: idsSchema,
  /** Each of these people gets every document. An empty list leaves the documents unassigned. */
  userIds: idsSchema,
  /**
   * If set, the documents are divided among the people instead, and this fraction is given to two.
   */
  shareTwice: z.number().min(0).max(1).optional(),
  dueOn: z.iso.date('must be a day such as 2031-04-30').nullish(),
  mode: z.enum(MODES).optional(),
  withProposals: z.boolean().optional(),
});

/** Who gets each of the chosen documents. */
async function peopleFor(
  tx: Transaction,
  projectId: string,
  { documentIds, userIds, shareTwice }: z.infer<typeof requestSchema>,
): Promise<Map<string, string[]>> {
  const all = await tx.document.findMany({
    where: { projectId },
    orderBy: { createdAt: 'asc' },
    include: { tracks: true },
  });
  const wanted = new Set(documentIds);
  const chosen = all.filter(({ id }) => wanted.has(id));
  if (chosen.length === 0 || chosen.length < wanted.size)
    throw invalid('Choose one or more of this project’s documents.');
  const annotators = { projectId, userId: { in: userIds }, roles: { has: 'annotator' as const } };
  if ((await tx.member.count({ where: annotators })) < userIds.length)
    throw invalid('Only this project’s annotators can be given documents.');
  if (shareTwice === undefined) return new Map(chosen.map(({ id }) => [id, userIds]));

  if (userIds.length < (shareTwice > 0 ? 2 : 1))
    throw invalid(
      shareTwice > 0
        ? 'To have documents annotated twice, choose two or more people.'
        : 'Choose one or more people.',
    );
  const sizes = new Map(all.map(({ id, wordCount, tracks }) => [id, sizeOf(wordCount, tracks)]));
  const load = new Map<string, number>();
  for (const userId of userIds) {
    const document = { projectId, finishes: { none: { userId } } };
    const open = await tx.assignment.findMany({ where: { userId, document } });
    const others = open.filter(({ documentId }) => !wanted.has(documentId));
    load.set(
      userId,
      sum(others, ({ documentId }) => sizes.get(documentId) ?? 0),
    );
  }
  const sized = chosen.map(({ id }) => ({ id, size: sizes.get(id)! }));
  return shareOut(sized, userIds, shareTwice, load);
}

export const assignmentRoutes: Route[] = [
  route({
    method: 'PUT',
    path: '/projects/:projectId/assignments',
    access: 'progress.manage',
    summary: 'Assign documents',
    body: requestSchema,
    handle: async (call) => {
      const { db, projectId, user } = call;
      const request = await call.body();
      const { documentIds, mode, withProposals } = request;
      const dueOn = request.dueOn ? new Date(request.dueOn) : null;
      await db.$transaction(async (tx) => {
        await lockProject(tx, projectId);
        const people = await peopleFor(tx, projectId, request);
        await noteExposure(tx, projectId, documentIds);
        await tx.assignment.deleteMany({ where: { documentId: { in: documentIds } } });
        await tx.assignment.createMany({
          data: [...people].flatMap(([documentId, ids]) =>
            ids.map((userId) => ({ documentId, userId, dueOn })),
          ),
        });
        if (mode)
          await tx.document.updateMany({
            where: { id: { in: documentIds } },
            data: { mode, withProposals },
          });
        const subject =
          documentIds.length > 1
            ? { detail: counted(documentIds.length, 'document') }
            : { documentId: documentIds[0] };
        await audit(tx, { projectId, actor: user, action: 'document.assign', subject });
      });
      await reauthoriseTeam(call, projectId);
      return noContent();
    },
  }),
  route({
    method: 'GET',
    path: '/projects/:projectId/my-work',
    access: 'layer.write',
    summary: 'List the documents assigned to you',
    query: pagingSchema,
    response: { json: listOf(taskView) },
    handle: async ({ db, projectId, user, query }) => {
      const assignments = await db.assignment.findMany({
        where: { userId: user.id, document: { projectId } },
        orderBy: [{ dueOn: 'asc' }, { document: { createdAt: 'asc' } }],
        include: {
          document: {
            include: {
              finishes: { where: { userId: user.id } },
              syncDocuments: { where: { ownerId: user.id }, select: { name: true } },
            },
          },
        },
      });
      const items = assignments.map(({ documentId, dueOn, document }): Task => ({
        documentId,
        fileName: document.fileName,
        words: document.wordCount,
        dueOn: dueOn && dayOf(dueOn),
        begun: document.syncDocuments.length > 0,
        finished: document.finishes.length > 0,
      }));
      // Unfinished work comes first, by its due date, and on one date what has been begun.
      const rank = ({ finished, dueOn, begun }: Task): string =>
        `${+finished} ${dueOn ?? '9'} ${+!begun}`;
      items.sort((a, b) => rank(a).localeCompare(rank(b)));
      const added = new Map(
        assignments.map(({ document }) => [document.id, oldestFirst(document)]),
      );
      return Response.json(
        pageOf(query, items, (task) => [rank(task), ...added.get(task.documentId)!]),
      );
    },
  }),
];
