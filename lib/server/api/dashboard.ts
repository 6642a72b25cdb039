import { z } from 'zod';
import { renderReportBody } from '@/lib/agreement/report';
import { REPORT_FORMATS } from '@/lib/agreement/report-files';
import { auditCall } from '../audit';
import { attachment } from '../http/files';
import { blindDocuments } from '../permissions';
import { dashboardOf } from '../progress/dashboard';
import { reportOn } from '../progress/report';
import { noContent, type Route } from './route';
import { tableQuery } from './tables';

const budgetSchema = z.object({
  hourlyRate: z.number().min(0).max(1e9).nullable(),
  currency: z
    .string()
    .trim()
    .max(12)
    .regex(/^\P{Cc}*$/u)
    .nullable(),
});
const reportQuerySchema = z.object({ format: z.enum(['html', 'csv', 'json']).optional() });

export const dashboardRoutes: Route[] = [
  {
    method: 'GET',
    path: '/projects/:projectId/dashboard',
    access: 'progress.view',
    handle: async (call) => {
      const blind = await blindDocuments(call.db, call.user, call);
      const view = await dashboardOf(call.db, call.projectId, blind, tableQuery(call).aheadMinutes);
      return Response.json(call.roles.includes('manager') ? view : { ...view, hourlyRate: null });
    },
  },
  {
    method: 'PUT',
    path: '/projects/:projectId/budget',
    access: 'progress.manage',
    handle: async ({ db, projectId, body }) => {
      await db.project.update({ where: { id: projectId }, data: await body(budgetSchema) });
      return noContent();
    },
  },
  {
    method: 'GET',
    path: '/projects/:projectId/agreement',
    access: 'progress.view',
    handle: async (call) => {
      const { format } = reportQuerySchema.parse({ format: call.query('format') });
      const blind = await blindDocuments(call.db, call.user, call);
      const report = await reportOn(call, call.projectId, blind);
      if (!format) return Response.json({ markup: renderReportBody(report) });
      const { write, type } = REPORT_FORMATS[format];
      await auditCall(call, 'report.download', { detail: 'agreement' });
      // Unlike the copy in an export, this one has the files' own names.
      return attachment(Buffer.from(write(report)), type, `RESTRICTED agreement.${format}`);
    },
  },
];
