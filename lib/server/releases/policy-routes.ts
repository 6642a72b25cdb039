// How many approvals a release needs, and how long the originals are kept.
import { z } from 'zod';
import { MIN_WARNING_DAYS } from '@/lib/model/release';
import { MS_PER_DAY } from '@/lib/progress/days';
import { noContent, type Route, route } from '../api/route';
import { auditCall } from '../audit';
import { warnOfDeletions } from '../deletion';
const policySchema = z.object({
  approvalsNeeded: z.int().min(0).max(100).optional(),
  deleteOriginalsAt: z.iso
    .datetime()
    .refine(
      (at) => Date.parse(at) >= Date.now() + MIN_WARNING_DAYS * MS_PER_DAY,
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
];
