import { z } from 'zod';
import { type ListRow, projectDetectionSchema } from '@/lib/detect/project-settings';
import type { TeamNames } from '@/lib/detect/team';
import type { Label } from '@/lib/pseudonyms/labels';
import { id, ids } from './common';

const name = z.object({ name: z.string(), category: z.string() });

export const listRow = z.object({
  name: z.string(),
  category: z.string().nullable().describe('Null says that the word is no name.'),
  replacement: z.string().nullable(),
}) satisfies z.ZodType<ListRow>;

export const teamNames = z.object({
  hidden: z.array(name.extend({ documentIds: ids })),
  earlier: z.number().optional().describe('How many of them appear before the excepted document.'),
  kept: z.array(z.tuple([z.string(), z.number()])).describe('Words, and how often they were kept.'),
}) satisfies z.ZodType<TeamNames>;

export const detectSettings = projectDetectionSchema.omit({ version: true }).extend({
  language: z.string(),
  names: z.array(name.extend({ replacement: z.string().optional() })),
  dismissed: z.array(z.string()),
  analyses: z.array(z.tuple([z.string(), z.array(z.unknown())])).optional(),
  analyserError: z.string().optional(),
});

export const labelView = z.object({
  entityId: id,
  category: z.string(),
  number: z.number(),
}) satisfies z.ZodType<Label>;
