import { z } from 'zod';
import type { PublicationView } from '@/lib/model/release';
import { accessLevel } from '../releases';

export const publicationView = z.object({
  ...{
    title: z.string(),
    description: z.string(),
    creators: z.array(z.string()),
    publisher: z.string(),
  },
  ...{
    doi: z.string().optional(),
    licence: z.string(),
    access: accessLevel,
    bytes: z.number(),
    hash: z.string(),
  },
  gate: z
    .enum(['none', 'withdrawn', 'sign-in', 'not-academic', 'ask', 'waiting', 'refused'])
    .describe('What stands between the caller and the download.'),
}) satisfies z.ZodType<PublicationView>;
