import { z } from 'zod';
import type { ExportView } from '@/lib/model/api';
import { mediaChoiceSchema } from '@/lib/model/media-choice';
import { notices, renderJobView } from '../api/views';

export const exportView = renderJobView
  .extend({ requester: z.string(), documentCount: z.number(), notices, media: mediaChoiceSchema })
  .meta({ id: 'Export' }) satisfies z.ZodType<ExportView>;
