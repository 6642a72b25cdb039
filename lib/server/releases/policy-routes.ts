// Who reviews a project's releases, who has consented to them, and how long its originals are kept.
import { z } from 'zod';
import { ACCESS_LEVELS, MIN_WARNING_DAYS, type ParticipantView } from '@/lib/model/release';
import { REVIEW_LANGUAGES, type ReviewLinkView } from '@/lib/model/review';
import { auditCall } from '../audit/audit';
import { lockProject } from '../db/database';
import { documentsAmong } from '../documents/import';
import { HttpError, notFound } from '../http/errors';
import { nameSchema } from '../http/fields';
import { DAY_MS, warnOfDeletions } from '../deletion/retention';
import { randomToken, tokenHash } from '../runtime/secrets';
import { listOf, oldestFirst, pageOf, pagingSchema } from '../api/paging';
import { created, linkTo, noContent, type Route, route } from '../api/route';
import { made, secretLink } from '../api/views';
import { participantView, reviewLinkView } from './views';

const linkSchema = z.object({
  name: nameSchema,
  language: z.enum(REVIEW_LANGUAGES).default('en'),
  documentIds: z.array(z.guid()).optional(),
  required: z.boolean().default(false),
  days: z.int().min(1).max(365).default(30),
});
const participantSchema = z.object({
  name: nameSchema,
  documentIds: z.array(z.guid()),
  given: z.array(z.enum(ACCESS_LEVELS)),
  withdrawn: z.array(z.enum(ACCESS_LEVELS)).default([]),
});
const policySchema = z.object({
  approvalsNeeded: z.int().min(0).max(100).optional(),
  deleteOriginalsAt: z.iso
    .datetime()
    .refine(
      (at) => Date.parse(at) >= Date.now() + MIN_WARNING_DAYS * DAY_MS,
      `must be at least ${MIN_WARNING_DAYS} days from now`,
    )
    .nullish(),
});

export const releasePolicyRoutes: Route[] = [
  route({
    method: 'PATCH',
    path: '/projects/:projectId/policy',
    access: 'release.manage',
    summary: 'Set the approvals needed, and the originals’ last day',
    body: policySchema,
    handle: async (call) => {
      const policy = await call.body();
      const data = {
        ...policy,
        ...(policy.deleteOriginalsAt !== undefined && { deletionWarnedAt: null }),
      };
      await call.db.project.update({ where: { id: call.projectId }, data });
      const detail = Object.entries(policy)
        .map(
          ([field, value]) =>
            `${field === 'approvalsNeeded' ? 'approvals needed' : 'originals deleted'}: ${value ?? 'never'}`,
        )
        .join(', ');
      await auditCall(call, 'release.policy', { detail });
      await warnOfDeletions(call.db);
      return noContent();
    },
  }),
  route({
    method: 'GET',
    path: '/projects/:projectId/reviewers',
    access: 'release.manage',
    summary: 'List the reviewers’ links',
    query: pagingSchema,
    response: { json: listOf(reviewLinkView) },
    handle: async ({ db, projectId, query }) => {
      const links = await db.reviewLink.findMany({
        where: { projectId },
        orderBy: { createdAt: 'asc' },
      });
      const page = pageOf(
        query,
        links,
        oldestFirst,
        ({ id, name, documentIds, required, expiresAt, revokedAt }): ReviewLinkView => {
          return {
            id,
            name,
            documentIds,
            required,
            expiresAt: expiresAt.toISOString(),
            revoked: !!revokedAt,
          };
        },
      );
      return Response.json(page);
    },
  }),
  route({
    method: 'POST',
    path: '/projects/:projectId/reviewers',
    access: 'release.manage',
    summary: 'Make a reviewer’s link',
    body: linkSchema,
    response: { status: 201, json: made.extend(secretLink.shape) },
    handle: async (call) => {
      const { db, projectId } = call;
      const { days, documentIds, ...fields } = await call.body();
      const token = randomToken();
      const { id } = await db.reviewLink.create({
        data: {
          ...{ ...fields, projectId, tokenHash: tokenHash(token) },
          documentIds: await documentsAmong(db, projectId, documentIds),
          expiresAt: new Date(Date.now() + days * DAY_MS),
        },
      });
      await auditCall(call, 'review.invite');
      return created({ id, token, link: linkTo(call, `/review/#${token}`) });
    },
  }),
  route({
    method: 'POST',
    path: '/projects/:projectId/reviewers/:linkId/renewal',
    access: 'release.manage',
    summary: 'Replace a reviewer’s link',
    body: linkSchema.pick({ days: true }),
    response: { status: 201, json: secretLink },
    handle: async (call) => {
      const { days } = await call.body();
      const token = randomToken();
      const { count } = await call.db.reviewLink.updateMany({
        where: { id: call.param('linkId'), projectId: call.projectId, revokedAt: null },
        data: { tokenHash: tokenHash(token), expiresAt: new Date(Date.now() + days * DAY_MS) },
      });
      if (count === 0) throw notFound();
      await auditCall(call, 'review.renew');
      return created({ token, link: linkTo(call, `/review/#${token}`) });
    },
  }),
  route({
    method: 'DELETE',
    path: '/projects/:projectId/reviewers/:linkId',
    access: 'release.manage',
    summary: 'Revoke a reviewer’s link',
    handle: async (call) => {
      const where = { id: call.param('linkId'), projectId: call.projectId };
      await call.db.reviewLink.updateMany({ where, data: { revokedAt: new Date() } });
      await auditCall(call, 'review.revoke');
      return noContent();
    },
  }),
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
    response: { status: 201, json: made },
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
