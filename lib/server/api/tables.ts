import { z } from 'zod';
import { csvFile } from '@/lib/formats/tables/write';
import { attachment } from '../http/files';
import type { Call } from './route';

const MAX_AHEAD_MINUTES = 15 * 60;
const querySchema = z.object({
  format: z.enum(['json', 'csv']).default('json'),
  ahead: z.coerce.number().int().min(-MAX_AHEAD_MINUTES).max(MAX_AHEAD_MINUTES).default(0),
});

/** Whether CSV is asked for, and how many minutes the caller's clock is ahead of UTC. */
export function tableQuery({ query }: Call): { asCsv: boolean; aheadMinutes: number } {
  const { format, ahead } = querySchema.parse({ format: query('format'), ahead: query('ahead') });
  return { asCsv: format === 'csv', aheadMinutes: ahead };
}

export function csvReply(name: string, rows: Parameters<typeof csvFile>[0]): Response {
  return attachment(Buffer.from(csvFile(rows)), 'text/csv; charset=utf-8', `${name}.csv`);
}
