import { z } from 'zod';
import { ACCESS_LEVELS, type ParticipantView } from '@/lib/model/release';
import { listOf, oldestFirst, pageOf, pagingSchema } from '../api/paging';
import { created, noContent, type Route, route } from '../api/route';
import { idView } from '../api/views';
import { auditCall } from '../audit';
import { documentsAmong } from '../content';
import { lockProject } from '../db/database';
import { HttpError, notFound } from '../http/errors';
import { nameSchema } from '../http/fields';
import { participantView } from './views';

const participantSchema = z.object({
  name: nameSchema,
  documentIds: z.array(z.guid()),
  given: z.array(z.enum(ACCESS_LEVELS)),
  withdrawn: z.array(z.enum(ACCESS_LEVELS)).default([]),
});

export const participantRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/projects/:projectId/participants',
    access: 'release.manage',
    summary: 'List the participants and their consent',
    query: pagingSchema,
    response: { json: listOf(participantView) },
    handle: async ({ db, projectId, query }) => {
      const rows = await db.participant.findMany({
        where: { projectId },
        orderBy: { createdAt: 'asc' },
        omit: { projectId: true },
      });
      return Response.json(
        pageOf(query, rows, oldestFirst, ({ createdAt, ...view }): ParticipantView => view),
      );
    },
  }),
  route({
    method: 'POST',
    path: '/projects/:projectId/participants',
    access: 'release.manage',
    summary: 'Record a participant’s consent',
    body: participantSchema,
    response: { status: 201, json: idView },
    handle: async (call) => {
      const { db, projectId } = call;
      const fields = await call.body();
      await documentsAmong(db, projectId, fields.documentIds);
      const { id } = await db.participant.create({ data: { ...fields, projectId } });
      await auditCall(call, 'consent.record', { detail: fields.given.join(', ') });
      return created({ id });
    },
  }),
  route({
    method: 'PATCH',
    path: '/projects/:projectId/participants/:participantId',
    access: 'release.manage',
    summary: 'Change or withdraw a participant’s consent',
    body: participantSchema.partial({ name: true, documentIds: true, given: true }),
    handle: async (call) => {
      const { projectId } = call;
      const change = await call.body();
      await call.db.$transaction(async (tx) => {
        await lockProject(tx, projectId);
        const before = await tx.participant.findUnique({
          where: { id: call.param('participantId'), projectId },
        });
        if (!before) throw notFound();
        const given = (change.given ?? before.given).filter(
          (level) => !change.withdrawn.includes(level),
        );
        const withdrawn = ACCESS_LEVELS.filter(
          (level) =>
            !given.includes(level) &&
            [...before.given, ...before.withdrawn, ...change.withdrawn].includes(level),
        );
        if (
          withdrawn.length > 0 &&
          !before.documentIds.every((id) => change.documentIds?.includes(id) ?? true)
        )
          throw new HttpError(
            409,
            'withdrawn',
            'A withdrawal holds for all the documents that this person was recorded in.',
          );
        await tx.participant.update({
          where: { id: before.id },
          data: { ...change, given, withdrawn },
        });
        const lost = withdrawn.filter((level) => !before.withdrawn.includes(level));
        await auditCall(
          { ...call, db: tx },
          lost.length > 0 ? 'consent.withdraw' : 'consent.record',
          { detail: (lost.length > 0 ? lost : given).join(', ') },
        );
      });
      return noContent();
    },
  }),
  route({
    method: 'DELETE',
    path: '/projects/:projectId/participants/:participantId',
    access: 'release.manage',
    summary: 'Remove a participant',
    handle: async (call) => {
      const where = { id: call.param('participantId'), projectId: call.projectId };
      if ((await call.db.participant.findUnique({ where }))?.withdrawn.length)
        throw new HttpError(
          409,
          'withdrawn',
          'Their withdrawal stops downloads, so it stays on record. You can change the name.',
        );
      await call.db.participant.deleteMany({ where });
      await auditCall(call, 'consent.remove');
      return noContent();
    },
  }),
];
