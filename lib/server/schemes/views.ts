import { z } from 'zod';
import type { Label } from '@/lib/pseudonyms/labels';
import { id } from '../api/views';

export const labelView = z.object({
  entityId: id,
  category: z.string(),
  number: z.number(),
}) satisfies z.ZodType<Label>;
