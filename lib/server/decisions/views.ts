import { z } from 'zod';
import type { Owner } from '@/lib/collab/messages';
import { decisionSchema } from '@/lib/model/decision';
import { BASES } from '@/lib/model/finish';
import { id, ids, person } from '../api/views';

export const layerView = person
  .extend({
    finished: z.boolean(),
    basis: z.enum(BASES).optional().describe('What they could see before they finished.'),
  })
  .meta({ id: 'Layer' }) satisfies z.ZodType<Owner>;

export const decisionView = decisionSchema.meta({ id: 'Decision' });

const [firstKind, ...otherKinds] = decisionSchema.options.map(({ shape }) =>
  z.object({
    ...shape,
    by: id,
    saw: ids.describe('The decisions that it sets aside.'),
    reason: z.string().optional(),
  }),
);
export const rulingView = z.union([firstKind!, ...otherKinds]).meta({ id: 'Ruling' });
