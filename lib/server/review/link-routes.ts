// A manager's routes for reviewers' links.
import { z } from 'zod';
import { REVIEW_LANGUAGES } from '@/lib/languages';
import type { ReviewLinkView } from '@/lib/model/review';
import { MS_PER_DAY } from '@/lib/progress/days';
import { listOf, oldestFirst, pageOf, pagingSchema } from '../api/paging';
import { created, linkTo, noContent, type Route, route } from '../api/route';
import { idView, secretLink } from '../api/views';
import { auditCall } from '../audit';
import { documentsAmong } from '../content';
import { notFound } from '../http/errors';
import { nameSchema } from '../http/fields';
import { randomToken, tokenHash } from '../runtime/secrets';
import { reviewLinkView } from './views';

const linkSchema = z.object({
  name: nameSchema,
  language: z.enum(REVIEW_LANGUAGES).default('en'),
  documentIds: z.array(z.guid()).optional(),
  required: z.boolean().default(false),
  days: z.int().min(1).max(365).default(30),
});

export const reviewLinkRoutes: Route[] = [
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
    response: { status: 201, json: idView.extend(secretLink.shape) },
    handle: async (call) => {
      const { db, projectId } = call;
      const { days, documentIds, ...fields } = await call.body();
      const token = randomToken();
      const { id } = await db.reviewLink.create({
        data: {
          ...{ ...fields, projectId, tokenHash: tokenHash(token) },
          documentIds: await documentsAmong(db, projectId, documentIds),
          expiresAt: new Date(Date.now() + days * MS_PER_DAY),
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
        data: { tokenHash: tokenHash(token), expiresAt: new Date(Date.now() + days * MS_PER_DAY) },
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
];
