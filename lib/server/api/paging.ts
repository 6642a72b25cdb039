// Paging, the same for all lists. A cursor holds the sort key of a page's last item and not a
// count, so that a reader misses and repeats nothing when items come or go between two pages.
import { z } from 'zod';

const DEFAULT_LIMIT = 100;
const MAX_LIMIT = 1000;

const sortKeySchema = z.array(z.union([z.number(), z.string()])).min(1);
/**
 * Where an item stands in its list: unique, and compared part by part. It goes into addresses as a
 * cursor, so it must hold no name.
 */
export type SortKey = z.infer<typeof sortKeySchema>;

export function cursorAt(sortKey: SortKey): string {
  return Buffer.from(JSON.stringify(sortKey)).toString('base64url');
}

function sortKeyIn(cursor: string, context: z.RefinementCtx): SortKey {
  try {
    return sortKeySchema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    context.addIssue('must be the “next” of an earlier page');
    return z.NEVER;
  }
}

export const pagingSchema = z.object({
  limit: z.coerce
    .number('must be a number')
    .int()
    .min(1)
    .max(MAX_LIMIT)
    .optional()
    .describe(`The most items on a page. With a cursor alone, ${DEFAULT_LIMIT}.`),
  cursor: z.string().transform(sortKeyIn).optional().describe('The `next` of the page before.'),
});
export type Paging = z.infer<typeof pagingSchema>;

export function listOf(item: z.ZodType, beside: z.ZodRawShape = {}): z.ZodType {
  const next = z
    .string()
    .nullable()
    .optional()
    .describe('Where pages were asked for: the cursor of the next one, or null on the last.');
  return z.object({ items: z.array(item), next, ...beside });
}

/** How many items to give, or nothing where no pages were asked for. */
export function pageSizeOf({ limit, cursor }: Paging): number | undefined {
  return limit ?? (cursor && DEFAULT_LIMIT);
}

function compare(a: SortKey, b: SortKey): number {
  const at = a.findIndex((part, position) => part !== b[position]);
  if (at < 0) return a.length - b.length;
  return a[at]! < (b[at] ?? '') ? -1 : 1;
}

/** The page that was asked for, or without paging all the rows as they are. */
export function pageOf<Row>(
  paging: Paging,
  rows: readonly Row[],
  sortKeyOf: (row: Row, position: number) => SortKey,
  viewOf: (row: Row) => unknown = (row) => row,
): { items: unknown[]; next?: string | null } {
  const size = pageSizeOf(paging);
  if (!size) return { items: rows.map((row) => viewOf(row)) };
  const rest = rows
    .map((row, position) => ({ row, sortKey: sortKeyOf(row, position) }))
    .filter(({ sortKey }) => !paging.cursor || compare(sortKey, paging.cursor) > 0)
    .sort((a, b) => compare(a.sortKey, b.sortKey));
  return {
    items: rest.slice(0, size).map(({ row }) => viewOf(row)),
    next: rest.length > size ? cursorAt(rest[size - 1]!.sortKey) : null,
  };
}

interface Dated {
  id: string;
  createdAt: Date | string;
}

export function oldestFirst({ id, createdAt }: Dated): SortKey {
  return [new Date(createdAt).getTime(), id];
}

export function newestFirst({ id, createdAt }: Dated): SortKey {
  return [-new Date(createdAt).getTime(), id];
}

/** The sort key for a list whose items never change places. */
export function asListed(_row: unknown, position: number): SortKey {
  return [position];
}
