import { z } from 'zod';

/** A box at one time. Fractions of the picture as displayed, from its top left. */
const keyframeSchema = z.object({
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

export const MASK_KINDS = ['mouth', 'hand', 'signing-space', 'face', 'rectangle', 'frame'] as const;
export type MaskKind = (typeof MASK_KINDS)[number];

/** What a mask is there to hide. Its counterparts in the other views say the same. */
export const maskSubjectSchema = z.object({
  /** Without it, a rectangle. */
  covers: z.enum(MASK_KINDS).optional(),
  /** The kind that was proposed, where a person has chosen another to do that job. */
  inPlaceOf: z.enum(MASK_KINDS).optional(),
  /** As the source spells it, so it may be a name. */
  speaker: z.string().optional(),
  /** A random id, shared by a mask that no mention proposed and its counterparts. */
  group: z.string().optional(),
});
export type MaskSubject = z.infer<typeof maskSubjectSchema>;

export const WHOLE_PICTURE: Box = { x: 0, y: 0, width: 1, height: 1 };

export function isWholePicture({ keyframes }: Mask): boolean {
  return keyframes.every(
    ({ x, y, width, height }) => x <= 0 && y <= 0 && x + width >= 1 && y + height >= 1,
  );
}
