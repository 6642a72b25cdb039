import { z } from 'zod';
import { EAGERNESS } from './eagerness';
import { packSchema } from './grammar/pack';
import { signConventionsSchema } from './sign-conventions';

/** How a project looks for names, as stored. What is left out is as Sotto ships it. */
export const projectDetectionSchema = z.object({
  version: z.literal(1),
  eagerness: z.enum(EAGERNESS).optional(),
  model: z.string().optional(),
  pack: packSchema.optional(),
  signs: signConventionsSchema.optional(),
});

export type ProjectDetection = z.infer<typeof projectDetectionSchema>;

/** A row of a project's list. Without a category, it says that the word is no name. */
export interface ListRow {
  name: string;
  category: string | null;
  replacement: string | null;
}
