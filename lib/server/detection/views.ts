import { z } from 'zod';
import { type ListRow, projectDetectionSchema } from '@/lib/detect/project-settings';
import type { TeamNames } from '@/lib/detect/team';
import { ids } from '../api/views';
import { keptView, nameView } from '../names';

export const listRow = z.object({
  name: z.string(),
  category: z.string().nullable().describe('Null says that the word is no name.'),
  replacement: z.string().nullable(),
}) satisfies z.ZodType<ListRow>;

export const teamNames = z.object({
  hidden: z.array(nameView.extend({ documentIds: ids })),
  earlier: z.number().optional().describe('How many of them appear before the excepted document.'),
  kept: keptView,
}) satisfies z.ZodType<TeamNames>;

export const detectSettings = projectDetectionSchema.omit({ version: true }).extend({
  language: z.string(),
  names: z.array(nameView.extend({ replacement: z.string().optional() })),
  dismissed: z.array(z.string()),
  analyses: z.array(z.tuple([z.string(), z.array(z.unknown())])).optional(),
  analyserError: z.string().optional(),
  revision: z.number().describe('Rises when these settings or the scheme change.'),
});
