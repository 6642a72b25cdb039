import { z } from 'zod';
import type { IndexChanges } from '@/lib/collab/index-copy';
import type { DeletedName } from '@/lib/model/api';
import type { IndexEntry } from '@/lib/model/hidden-names';
import { id, ids, timestamp } from '../api/views';
import { labelView } from '../schemes';

export const nameView = z.object({ name: z.string(), category: z.string() });

export const keptView = z
  .array(z.tuple([z.string(), z.number()]))
  .describe('Words, and how often they were kept.');

const indexEntry = z.object({
  documentId: id,
  addedAt: z.number().describe('In milliseconds since 1970. Numbers follow this order.'),
  isDeleted: z.literal(true).optional(),
  hidden: z.array(
    nameView.extend({
      by: ids.describe('Those whose decisions or rulings hide it.'),
      isRare: z.literal(true).optional().describe('A word in lower case that no dictionary has.'),
      isSecondary: z.literal(true).optional().describe('It stands only on dependent tiers.'),
      spellsOut: z
        .array(nameView)
        .optional()
        .describe('The spoken names that it stands for there.'),
    }),
  ),
  kept: keptView,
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

export const deletedName = nameView.extend({
  deletedAt: timestamp,
}) satisfies z.ZodType<DeletedName>;
