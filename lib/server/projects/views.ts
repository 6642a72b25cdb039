import { z } from 'zod';
import type { ProjectView } from '@/lib/model/api';
import { ROLES } from '@/lib/model/role';
import { id, roles, timestamp } from '../api/views';
import { actionsOf } from '../permissions';

export const projectView = z
  .object({
    id,
    name: z.string(),
    language: z.string(),
    documentCount: z.number(),
    roles: roles.describe('The caller’s.'),
    can: z.array(z.enum(actionsOf(ROLES))),
    approvalsNeeded: z.number(),
    originals: z
      .object({ deleteAt: timestamp, state: z.enum(['kept', 'due', 'deleted']) })
      .nullable()
      .describe('Set where the originals have a last day.'),
  })
  .meta({ id: 'Project' }) satisfies z.ZodType<ProjectView>;
