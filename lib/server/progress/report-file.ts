import { renderReportBody } from '@/lib/agreement/report';
import { REPORT_FORMATS } from '@/lib/agreement/report-files';
import type { Stores } from '../storage/stores';
import { reportOn } from './report';

interface Request {
  projectId: string;
  leftOut: string[];
  /** If this is left out, the result is JSON with the markup that the dashboard shows. */
  format?: keyof typeof REPORT_FORMATS;
}

export async function reportFile(
  stores: Stores,
  { projectId, leftOut, format }: Request,
): Promise<Uint8Array> {
  const report = await reportOn(stores, projectId, leftOut);
  return Buffer.from(
    format
      ? REPORT_FORMATS[format].write(report)
      : JSON.stringify({ markup: renderReportBody(report) }),
  );
}
