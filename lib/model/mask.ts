import { z } from 'zod';

/** A box at one time. Fractions of the picture as displayed, from its top left. */
export const keyframeSchema = z.object({
  time: z.number(),
  x: z.number(),
  y: z.number(),
  width: z.number().positive(),
  height: z.number().positive(),
});

/** A black box that moves linearly between its keyframes, and rests before and after them. */
export const maskSchema = z
  .object({ start: z.number(), end: z.number(), keyframes: z.array(keyframeSchema).min(1) })
  .refine((mask) => mask.start <= mask.end, { path: ['end'], message: 'lies before start' });

export type Keyframe = z.infer<typeof keyframeSchema>;
export type Mask = z.infer<typeof maskSchema>;
export type Box = Omit<Keyframe, 'time'>;
