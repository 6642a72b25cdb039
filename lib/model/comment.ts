import { z } from 'zod';
import { textRangeSchema, timeSchema } from './decision';

/** One message of a thread. A thread is all the comments with one `threadId`, oldest first. */
export const commentSchema = z.object({
  id: z.string(),
  threadId: z.string(),
  by: z.object({ id: z.string(), name: z.string() }),
  at: z.number(),
  text: z.string(),
  /** What the thread is about: some text, a time span, or both. */
  range: textRangeSchema.optional(),
  time: timeSchema.optional(),
  /** The ids of the comments that this one calls settled. A reply that it did not see reopens. */
  resolves: z.array(z.string()).optional(),
});

export type Comment = z.infer<typeof commentSchema>;
