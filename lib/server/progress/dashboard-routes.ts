import { z } from 'zod';
import { REPORT_FORMATS } from '@/lib/agreement/report-files';
import { noContent, type Route, route } from '../api/route';
import { runBySize } from '../api/run-by-size';
import { aheadSchema } from '../api/tables';
import { auditCall } from '../audit';
import { attachment, jsonResponse } from '../http/replies';
import { blindDocuments } from '../permissions';
import { dashboardJson } from './dashboard';
import { reportFile } from './report-file';
import { dashboardView } from './views';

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
  route({
    method: 'GET',
    path: '/projects/:projectId/dashboard',
    access: 'progress.view',
    summary: 'Read the progress and the forecast',
    query: z.object({ ahead: aheadSchema }),
    response: { json: dashboardView },
    handle: async (call) => {
      const json = await runBySize(call, dashboardJson, {
        projectId: call.projectId,
        blindIds: await blindDocuments(call.db, call.user, call),
        aheadMinutes: call.query.ahead,
        withRate: call.roles.includes('manager'),
      });
      return jsonResponse(json);
    },
  }),
  route({
    method: 'PUT',
    path: '/projects/:projectId/budget',
    access: 'progress.manage',
    summary: 'Set the cost of an hour',
    body: budgetSchema,
    handle: async ({ db, projectId, body }) => {
      await db.project.update({ where: { id: projectId }, data: await body() });
      return noContent();
    },
  }),
  route({
    method: 'GET',
    path: '/projects/:projectId/agreement',
    access: 'progress.view',
    summary: 'Get the agreement report',
    description:
      '`format=json` gives the figures. Without a format, it gives the markup that the dashboard shows.',
    query: reportQuerySchema,
    response: {
      json: z.union([z.object({ markup: z.string() }), z.looseObject({})]),
      files: ['text/html', 'text/csv'],
    },
    handle: async (call) => {
      const { format } = call.query;
      const { background, projectId } = call;
      const leftOut = await blindDocuments(call.db, call.user, call);
      const bytes = await background.run(reportFile, { projectId, leftOut, format });
      if (!format) return jsonResponse(bytes);
      const { type } = REPORT_FORMATS[format];
      await auditCall(call, 'report.download', { detail: 'agreement' });
      // Unlike the report in an export, this one shows the original file names.
      return attachment(Buffer.from(bytes), type, `RESTRICTED agreement.${format}`);
    },
  }),
];
