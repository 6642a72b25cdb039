import { z } from 'zod';
import type { IndexChanges } from '@/lib/collab/index-copy';
import { type ListRow, projectDetectionSchema } from '@/lib/detect/project-settings';
import type { TeamNames } from '@/lib/detect/team';
import type { DeletedName } from '@/lib/model/api';
import type { IndexEntry } from '@/lib/model/hidden-names';
import type { Label } from '@/lib/pseudonyms/labels';
import { id, ids, moment } from '../api/views';

export const name = z.object({ name: z.string(), category: z.string() });

const kept = z
  .array(z.tuple([z.string(), z.number()]))
  .describe('Words, and how often they were kept.');

export const listRow = z.object({
  name: z.string(),
  category: z.string().nullable().describe('Null says that the word is no name.'),
  replacement: z.string().nullable(),
}) satisfies z.ZodType<ListRow>;

export const teamNames = z.object({
  hidden: z.array(name.extend({ documentIds: ids })),
  earlier: z.number().optional().describe('How many of them appear before the excepted document.'),
  kept,
}) satisfies z.ZodType<TeamNames>;

export const detectSettings = projectDetectionSchema.omit({ version: true }).extend({
  language: z.string(),
  names: z.array(name.extend({ replacement: z.string().optional() })),
  dismissed: z.array(z.string()),
  analyses: z.array(z.tuple([z.string(), z.array(z.unknown())])).optional(),
  analyserError: z.string().optional(),
  revision: z.number().describe('Rises when these settings or the scheme change.'),
});

export const labelView = z.object({
  entityId: id,
  category: z.string(),
  number: z.number(),
}) satisfies z.ZodType<Label>;

const indexEntry = z.object({
  documentId: id,
  addedAt: z.number().describe('In milliseconds since 1970. Numbers follow this order.'),
  isDeleted: z.literal(true).optional(),
  hidden: z.array(
    name.extend({
      by: ids.describe('Those whose decisions or rulings hide it.'),
      isRare: z.literal(true).optional().describe('A word in lower case that no dictionary has.'),
      isSecondary: z.literal(true).optional().describe('It stands only on dependent tiers.'),
      spellsOut: z.array(name).optional().describe('The spoken names that it stands for there.'),
    }),
  ),
  kept,
  takenWords: z.array(z.string()).describe('Its words that an invented name must not be.'),
}) satisfies z.ZodType<IndexEntry>;

export const indexChanges = z.object({
  stamp: z.string(),
  afresh: z
    .object({ withheld: ids.describe('The documents that you have yet to finish independently.') })
    .optional()
    .describe('On the first page, where all is sent: drop what you had.'),
  items: z.array(indexEntry),
  removed: ids.describe('The documents that no longer have an entry.'),
  labels: z
    .array(labelView)
    .optional()
    .describe('On the last page, if any has changed: all the numbers that exports have frozen.'),
  hasNewSettings: z
    .literal(true)
    .optional()
    .describe('The scheme, the list of names or how names are looked for has changed.'),
  next: z.string().nullable().optional().describe('The cursor of the next page, or null.'),
}) satisfies z.ZodType<IndexChanges>;

export const deletedName = name.extend({ deletedAt: moment }) satisfies z.ZodType<DeletedName>;
