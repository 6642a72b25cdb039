import { z } from 'zod';
import { REVIEW_LANGUAGES } from '@/lib/languages';
import type { ReviewDocument, ReviewLinkView, ReviewView } from '@/lib/model/review';
import { id, ids, person, range, timestamp } from '../api/views';
import { accessLevel, findingKind, reviewerVerdict } from '../releases';

export const reviewLinkView = person.extend({
  documentIds: ids,
  required: z.boolean(),
  expiresAt: timestamp,
  revoked: z.boolean(),
}) satisfies z.ZodType<ReviewLinkView>;

export const reviewView = z.object({
  name: z.string(),
  language: z.enum(REVIEW_LANGUAGES),
  candidates: z.array(
    z.object({
      ...{ id, hash: z.string(), title: z.string(), access: accessLevel, verdict: reviewerVerdict },
      documents: z.array(z.object({ id, name: z.string() })),
      waived: z.array(z.object({ kind: findingKind, reason: z.string() })),
      marks: z.array(
        z.object({
          ...{ id, documentId: id, comment: z.string() },
          ...{ passage: z.number().nullable(), time: range.nullable() },
        }),
      ),
    }),
  ),
}) satisfies z.ZodType<ReviewView>;

export const reviewDocument = z.object({
  name: z.string(),
  language: z.string().optional(),
  passages: z.array(
    z.object({
      ...{ label: z.string(), text: z.string(), time: range.optional() },
      kind: z.enum(['dependent', 'hidden']).optional(),
      changed: z.literal(true).optional(),
    }),
  ),
  tracks: z.array(
    z.object({
      ...{ id, name: z.string(), hasPicture: z.boolean() },
      ...{ offset: z.number(), changed: z.array(range) },
    }),
  ),
}) satisfies z.ZodType<ReviewDocument>;
