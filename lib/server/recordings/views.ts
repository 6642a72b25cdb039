import { z } from 'zod';
import type { Alignment } from '@/lib/model/word-times';
import { range, textRange } from '../api/views';

export const wordTimesView = z
  .object({
    version: z.literal(1),
    fits: z.boolean().describe('False if the transcript does not belong to the recording.'),
    words: z.array(
      textRange.extend({
        time: range.optional().describe('Seconds of the recording. Absent if it was not found.'),
        sure: z.boolean(),
        within: range.optional().describe('Where an unsure word lies, if it is spoken at all.'),
      }),
    ),
    untyped: z.array(range).describe('Speech for which the transcript has no words.'),
    offset: z.number().optional().describe('The offset that the transcript’s own times call for.'),
  })
  .meta({ id: 'WordTimes' }) satisfies z.ZodType<Alignment>;
