// The parts that the features' views share. A view is the schema of an answer, for the OpenAPI
// document. With `satisfies`, each is checked against the type that the pages read.
import { z } from 'zod';
import type { ErrorBody, JobView, Person } from '@/lib/model/api';
import type { TextRange } from '@/lib/model/mention';
import { ROLES } from '@/lib/model/role';

export const id = z.string();
export const ids = z.array(id);
export const timestamp = z.iso.datetime();
export const day = z.iso.date();
export const roles = z.array(z.enum(ROLES));
export const notices = z.array(z.string()).describe('What a person should know or look at.');
export const idView = z.object({ id });
export const range = z.object({ start: z.number(), end: z.number() });

export const textRange = z.object({
  segmentId: id,
  start: z.number().describe('In UTF-16 code units of the segment’s text.'),
  end: z.number(),
}) satisfies z.ZodType<TextRange>;

export const person = z.object({ id, name: z.string() }) satisfies z.ZodType<Person>;

export const jobView = z.object({
  status: z.enum(['queued', 'running', 'done', 'failed']),
  progress: z.number().describe('From 0 to 1.'),
  error: z.string().nullable(),
}) satisfies z.ZodType<JobView>;

export const secretLink = z.object({
  token: z.string().describe('Shown only now.'),
  link: z.string(),
});

export const errorBody = z
  .object({
    error: z.object({
      code: z.string().describe('For programs, such as `not-found`.'),
      message: z.string().describe('For people. It names the cause.'),
    }),
  })
  .meta({ id: 'Error' }) satisfies z.ZodType<ErrorBody>;

export const renderJobView = jobView.extend({
  id,
  step: z.string().nullable(),
  bytes: z.number().nullable(),
  createdAt: timestamp,
});
