import { z } from 'zod';
import {
  ACCESS_LEVELS,
  FINDING_KINDS,
  type FindingKind,
  type ReleaseDetail,
  releaseOptionsSchema,
  type ReleaseView,
} from '@/lib/model/release';
import { id, ids, notices, person, renderJobView, textRange } from '../api/views';

export const accessLevel = z.enum(ACCESS_LEVELS);
export const findingKind = z.enum(Object.keys(FINDING_KINDS) as FindingKind[]);
export const reviewerVerdict = z.enum(['approve', 'change']).optional();
const place = z.object({
  label: z.string(),
  text: textRange.optional(),
  time: z.number().optional(),
});

export const releaseView = renderJobView
  .extend({
    projectId: id,
    number: z.number(),
    stage: z.enum(['candidate', 'review', 'superseded', 'published']),
    access: accessLevel,
    options: releaseOptionsSchema,
    documentIds: ids,
    hash: z.string().nullable().describe('SHA-256 of the package’s manifest.'),
  })
  .meta({ id: 'Release' }) satisfies z.ZodType<ReleaseView>;

export const releaseDetail = releaseView
  .extend({
    findings: z.array(
      z.object({
        ...{
          id,
          kind: findingKind,
          message: z.string(),
          documentId: id.optional(),
          places: z.array(place),
        },
        waiver: z.object({ reason: z.string(), by: z.string() }).optional(),
      }),
    ),
    notices,
    reviewers: z.array(
      person.extend({
        ...{
          required: z.boolean(),
          revoked: z.boolean(),
          verdict: reviewerVerdict,
          comment: z.string().optional(),
        },
        marks: z.array(z.object({ id, documentId: id, comment: z.string(), place })),
      }),
    ),
    blockers: z
      .array(z.string())
      .describe('Why it cannot be published or, once it is, downloaded.'),
    requests: z.array(
      person.extend({ email: z.string(), purpose: z.string(), granted: z.boolean().nullable() }),
    ),
    downloads: z.number(),
    hasOriginals: z.boolean(),
    isChecking: z
      .literal(true)
      .optional()
      .describe('Set while it is being held against the latest decisions. Ask again.'),
  })
  .meta({ id: 'ReleaseDetail' }) satisfies z.ZodType<ReleaseDetail>;
