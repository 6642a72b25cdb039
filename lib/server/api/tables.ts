import { z } from 'zod';
import { csvFile } from '@/lib/formats/tables/write';
import { attachment } from '../http/replies';
import { pagingSchema } from './paging';

const MAX_AHEAD_MINUTES = 15 * 60;

export const tableSchema = pagingSchema.extend({
  format: z.enum(['json', 'csv']).default('json').describe('A CSV file has the whole list.'),
});

export const aheadSchema = z.coerce
  .number()
  .int()
  .min(-MAX_AHEAD_MINUTES)
  .max(MAX_AHEAD_MINUTES)
  .default(0)
  .describe('How many minutes your clock is ahead of UTC, which decides where days end.');

export function csvReply(name: string, rows: Parameters<typeof csvFile>[0]): Response {
  return attachment(Buffer.from(csvFile(rows)), 'text/csv; charset=utf-8', `${name}.csv`);
}
