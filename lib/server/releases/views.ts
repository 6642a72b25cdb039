import { z } from 'zod';
import type { ExportView } from '@/lib/model/api';
import { mediaChoiceSchema } from '@/lib/model/media-choice';
import {
  ACCESS_LEVELS,
  FINDING_KINDS,
  type FindingKind,
  type ParticipantView,
  type PublicationView,
  type ReleaseDetail,
  releaseOptionsSchema,
  type ReleaseView,
} from '@/lib/model/release';
import {
  REVIEW_LANGUAGES,
  type ReviewDocument,
  type ReviewLinkView,
  type ReviewView,
} from '@/lib/model/review';
import { id, ids, job, moment, notices, person, range, textRange } from '../api/views';

const text = z.string();
const access = z.enum(ACCESS_LEVELS);
const kind = z.enum(Object.keys(FINDING_KINDS) as FindingKind[]);
const verdict = z.enum(['approve', 'change']).optional();
const place = z.object({ label: text, text: textRange.optional(), time: z.number().optional() });
const rendering = job.extend({
  id,
  step: text.nullable(),
  bytes: z.number().nullable(),
  createdAt: moment,
});

export const exportView = rendering
  .extend({ requester: text, documentCount: z.number(), notices, media: mediaChoiceSchema })
  .meta({ id: 'Export' }) satisfies z.ZodType<ExportView>;

export const releaseView = rendering
  .extend({
    projectId: id,
    number: z.number(),
    stage: z.enum(['candidate', 'review', 'superseded', 'published']),
    access,
    options: releaseOptionsSchema,
    documentIds: ids,
    hash: text.nullable().describe('SHA-256 of the package’s manifest.'),
  })
  .meta({ id: 'Release' }) satisfies z.ZodType<ReleaseView>;

export const releaseDetail = releaseView
  .extend({
    findings: z.array(
      z.object({
        ...{ id, kind, message: text, documentId: id.optional(), places: z.array(place) },
        waiver: z.object({ reason: text, by: text }).optional(),
      }),
    ),
    notices,
    reviewers: z.array(
      person.extend({
        ...{ required: z.boolean(), revoked: z.boolean(), verdict, comment: text.optional() },
        marks: z.array(z.object({ id, documentId: id, comment: text, place })),
      }),
    ),
    blockers: z.array(text).describe('Why it cannot be published or, once it is, downloaded.'),
    requests: z.array(
      person.extend({ email: text, purpose: text, granted: z.boolean().nullable() }),
    ),
    downloads: z.number(),
    hasOriginals: z.boolean(),
    isChecking: z
      .literal(true)
      .optional()
      .describe('Set while it is being held against the latest decisions. Ask again.'),
  })
  .meta({ id: 'ReleaseDetail' }) satisfies z.ZodType<ReleaseDetail>;

export const participantView = person.extend({
  documentIds: ids,
  given: z.array(access),
  withdrawn: z.array(access),
}) satisfies z.ZodType<ParticipantView>;

export const reviewLinkView = person.extend({
  documentIds: ids,
  required: z.boolean(),
  expiresAt: moment,
  revoked: z.boolean(),
}) satisfies z.ZodType<ReviewLinkView>;

export const publicationView = z.object({
  ...{ title: text, description: text, creators: z.array(text), publisher: text },
  ...{ doi: text.optional(), licence: text, access, bytes: z.number(), hash: text },
  gate: z
    .enum(['none', 'withdrawn', 'sign-in', 'not-academic', 'ask', 'waiting', 'refused'])
    .describe('What stands between the caller and the download.'),
}) satisfies z.ZodType<PublicationView>;

export const reviewView = z.object({
  name: text,
  language: z.enum(REVIEW_LANGUAGES),
  candidates: z.array(
    z.object({
      ...{ id, hash: text, title: text, access, verdict },
      documents: z.array(z.object({ id, name: text })),
      waived: z.array(z.object({ kind, reason: text })),
      marks: z.array(
        z.object({
          ...{ id, documentId: id, comment: text },
          ...{ passage: z.number().nullable(), time: range.nullable() },
        }),
      ),
    }),
  ),
}) satisfies z.ZodType<ReviewView>;

export const reviewDocument = z.object({
  name: text,
  language: text.optional(),
  passages: z.array(
    z.object({
      ...{ label: text, text, time: range.optional() },
      kind: z.enum(['dependent', 'hidden']).optional(),
      changed: z.literal(true).optional(),
    }),
  ),
  tracks: z.array(
    z.object({
      ...{ id, name: text, hasPicture: z.boolean() },
      ...{ offset: z.number(), changed: z.array(range) },
    }),
  ),
}) satisfies z.ZodType<ReviewDocument>;
