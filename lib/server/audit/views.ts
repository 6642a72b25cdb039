import { z } from 'zod';
import type { AuditView } from '@/lib/model/audit';
import { id, timestamp } from '../api/views';

export const auditView = z.object({
  id,
  at: timestamp,
  actor: z.string(),
  action: z.string(),
  document: z.string().nullable(),
  detail: z.string().nullable(),
}) satisfies z.ZodType<AuditView>;
