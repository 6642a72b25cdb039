// Decisions as a program sends them. A "hide" with wrong offsets would leave its name in without
// any error, so each is checked against the document.
import { z } from 'zod';
import { cutsCharacter, textRangeIn } from '@/lib/model/anchor';
import type { Category } from '@/lib/model/category';
import { anchorSchema, decisionSchema } from '@/lib/model/decision';
import type { TextRange } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import type { Track } from '../db/database';

const [mention, correction, region, mask] = decisionSchema.options;
const STAMP = { id: true, at: true } as const;
const quote = z
  .string()
  .optional()
  .describe('The words that you mean. If others stand in the range, the decision is refused.');
const anchor = anchorSchema.optional().describe('Ignored: the server makes it from the range.');

export const draftSchema = z.discriminatedUnion('kind', [
  z.strictObject(mention.shape).omit(STAMP).extend({ quote, anchor }),
  z
    .strictObject(correction.shape)
    .omit(STAMP)
    .extend({ quote, anchor, verdict: z.literal('hide') }),
  z.strictObject(region.shape).omit(STAMP).extend({ anchor }),
  z.strictObject(mask.shape).omit(STAMP),
]);
export type SentDraft = z.infer<typeof draftSchema>;

export interface DraftContext {
  content: Content;
  tracks: readonly Track[];
  categories: readonly Category[];
}

function textFault(range: TextRange & { quote?: string }, content: Content): string | undefined {
  const { segmentId, start, end, quote: meant } = range;
  const text = indexOf(content).get(segmentId)?.text;
  if (text === undefined) return `The document has no segment “${segmentId}”.`;
  if (end > text.length) return `It ends at ${end}, but its segment at ${text.length}.`;
  if (start >= end) return 'Its text must end after it starts.';
  const units = 'Offsets count UTF-16 code units.';
  if ([start, end].some((at) => cutsCharacter(text, at)))
    return `It cuts a character in two. ${units}`;
  const found = text.slice(start, end);
  if (meant !== undefined && meant !== found)
    return `Its range holds “${found}”, and not “${meant}”. ${units}`;
  return undefined;
}

/** Why the decision does not fit the document, if it does not. */
export function faultOf(draft: SentDraft, subject: DraftContext): string | undefined {
  const { content, tracks, categories } = subject;
  if (draft.kind === 'mask') {
    const track = tracks.find(({ id, hasPicture }) => id === draft.trackId && hasPicture);
    if (!track) return `The document has no video with the id “${draft.trackId}”.`;
    if (draft.start > draft.end) return 'It ends before it starts.';
    if (draft.start > track.duration || draft.end < 0)
      return `It lies outside its video of ${track.duration} seconds.`;
    const isOff = draft.keyframes.every(
      ({ x, y, width, height }) => x >= 1 || y >= 1 || x + width <= 0 || y + height <= 0,
    );
    return isOff ? 'It lies outside the picture. Boxes are in fractions, not pixels.' : undefined;
  }
  if (draft.kind === 'region' && draft.unspoken) {
    if (draft.verdict !== 'keep' || !draft.mention)
      return 'To say that a mention is not spoken, give that mention and the verdict “keep”.';
  } else if (draft.kind === 'region') {
    if (draft.start >= draft.end) return 'It must end after it starts.';
    const isHeard = ({ offset, duration }: Track): boolean =>
      draft.start + offset < duration && draft.end + offset > 0;
    if (tracks.length > 0 && !tracks.some(isHeard))
      return 'It lies outside the recordings. Times are in seconds.';
  }
  if (draft.kind === 'region') {
    const unknown = draft.heardIn?.find(({ trackId }) => !tracks.some(({ id }) => id === trackId));
    if (unknown) return `The document has no recording with the id “${unknown.trackId}”.`;
  }
  if (draft.kind === 'mention') {
    const unknown = [draft, draft.refersTo].find(
      (each) => each && !categories.includes(each.category),
    );
    if (unknown) return `“${unknown.category}” is none of ${categories.join(', ')}.`;
    const time = draft.withheld?.time;
    if (time && time.start > time.end) return 'Its withheld time ends before it starts.';
  }
  const range = textRangeIn(draft);
  return range && textFault(range, content);
}
