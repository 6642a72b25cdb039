import { z } from 'zod';
import { maskSchema, maskSubjectSchema } from './mask';
import { SOUNDS } from './sound';

const offset = z.int().nonnegative();
export const textRangeSchema = z.object({ segmentId: z.string(), start: offset, end: offset });
/** Over eleven days. No recording is that long, and work that is done by the second stays bounded. */
const MAX_SECONDS = 1e6;
const seconds = z.number().min(-MAX_SECONDS).max(MAX_SECONDS);
export const timeSchema = z
  .object({ start: seconds, end: seconds })
  .refine(({ start, end }) => start <= end, { path: ['end'], message: 'lies before start' });
/** A category goes into ids and the database, so it may hold no control character. */
const category = z.string().regex(/^[^\p{Cc}\p{Cs}]{1,200}$/u, 'must be a short text');

const common = {
  id: z.string(),
  verdict: z.enum(['hide', 'keep']),
  /** Milliseconds since 1970 by the device's clock. No merge depends on it. */
  at: z.number(),
};

/** A decision's words with their context, by which it finds its place in a text that has changed. */
export const anchorSchema = z.object({
  before: z.string(),
  words: z.string(),
  after: z.string(),
  /**
   * Set where the words stand in a correction: the range that it corrects. The context is then all
   * of the correction.
   */
  corrects: textRangeSchema.optional(),
});
const anchor = anchorSchema.optional();

const mentionDecisionSchema = textRangeSchema.extend({
  ...common,
  anchor,
  kind: z.literal('mention'),
  category,
  /**
   * The entity that is meant, where the words do not say, as for one of two people with a surname.
   */
  refersTo: z.object({ name: z.string().min(1), category }).optional(),
  /** A paraphrase for this mention alone. An empty one deletes it. */
  replacement: z.string().optional(),
  /** Set on each part of a passage that leaves the sound and the picture too, for all of `time`. */
  withheld: z.object({ time: timeSchema.optional() }).optional(),
});

/** Other words for a mistranscribed range. Its verdict is always "hide": the old words go. */
const correctionDecisionSchema = textRangeSchema.extend({
  ...common,
  anchor,
  kind: z.literal('correction'),
  text: z.string(),
});

const regionDecisionSchema = timeSchema.safeExtend({
  ...common,
  kind: z.literal('region'),
  /** The mention that is spoken here. The region then stands in for the time of its segment. */
  mention: textRangeSchema.optional(),
  /** The anchor of `mention`. */
  anchor,
  /** With the verdict "keep": nobody says `mention`, so it needs no hum. The times mean nothing. */
  unspoken: z.literal(true).optional(),
  /** What is heard in place of the region. Without it, the scheme decides. */
  sound: z.enum(SOUNDS).optional(),
  /**
   * The recording in which it was placed, with the offset under which its times hold, so that it
   * stays on that sound. It also keeps its place in any further recording that is listed.
   */
  heardIn: z.array(z.object({ trackId: z.string(), offset: seconds })).optional(),
});

const maskDecisionSchema = maskSchema.safeExtend({
  ...common,
  kind: z.literal('mask'),
  start: seconds,
  end: seconds,
  trackId: z.string(),
  ...maskSubjectSchema.shape,
  /** Set on what tracking proposed, until a person has looked at it. Its view is black till then. */
  unconfirmed: z.literal(true).optional(),
  /** The stretches in which tracking lost its target. */
  lost: z.array(timeSchema).optional(),
});

/**
 * One person's decision on a mention, an audio region or a video mask. A region's times are the
 * document's, as it holds for every track. A mask's are its own track's.
 */
export const decisionSchema = z.discriminatedUnion('kind', [
  mentionDecisionSchema,
  correctionDecisionSchema,
  regionDecisionSchema,
  maskDecisionSchema,
]);

/** An adjudicator's decision. It outranks the decisions and rulings whose ids are in `saw`. */
export const rulingSchema = z.intersection(
  decisionSchema,
  z.object({ by: z.string(), saw: z.array(z.string()), reason: z.string().optional() }),
);

export type Anchor = z.infer<typeof anchorSchema>;
export type MentionDecision = z.infer<typeof mentionDecisionSchema>;
export type CorrectionDecision = z.infer<typeof correctionDecisionSchema>;
export type RegionDecision = z.infer<typeof regionDecisionSchema>;
export type MaskDecision = z.infer<typeof maskDecisionSchema>;
export type Decision = z.infer<typeof decisionSchema>;
export type Ruling = z.infer<typeof rulingSchema>;
export type Verdict = Decision['verdict'];

/** A decision before it has been given its id and time. */
export type Draft<D extends Decision = Decision> = D extends unknown ? Omit<D, 'id' | 'at'> : never;

/** One person's decisions on one document. */
export interface Layer {
  ownerId: string;
  decisions: readonly Decision[];
}
