import { z } from 'zod';
import { type DocumentView, MODES, type SearchResult } from '@/lib/model/api';
import type { Content, Segment } from '@/lib/model/segment';
import { id, jobView, notices, range, textRange, timestamp } from '../api/views';

const trackView = jobView.extend({
  id,
  fileName: z.string(),
  hasPicture: z.boolean(),
  hasSound: z.boolean(),
  duration: z.number(),
  offset: z.number().describe('Seconds into the track at which the document’s time 0 lies.'),
  earlierOffsets: z
    .array(z.object({ offset: z.number(), until: z.number() }))
    .describe('The offsets that it had before, oldest first, each until a time in milliseconds.'),
  width: z.number().nullable(),
  height: z.number().nullable(),
  frameRate: z.number().nullable(),
  addedAt: z.number().nullable().describe('Milliseconds since 1970, if it is known.'),
  foundOffset: z
    .object({
      offset: z.number(),
      trackId: id
        .nullable()
        .describe('The recording that it was found against, or null for the transcript’s times.'),
      isInUse: z.boolean(),
    })
    .nullable()
    .describe('What its sound calls for. It is taken by itself unless a person set the offset.'),
  duplicateOf: z
    .object({ documentId: id, documentName: z.string(), fileName: z.string() })
    .nullable()
    .describe('An earlier recording of the project that is the same file.'),
  replacesId: id.nullable().describe('The recording that goes once this one is prepared.'),
  alignment: jobView
    .extend({
      stamp: z.string().nullable().describe('Changes with each new result.'),
      fits: z.boolean().nullable().describe('Whether the transcript belongs to the recording.'),
    })
    .nullable()
    .describe('The work of finding its word times. Null if that was never asked for.'),
});

export const documentView = z
  .object({
    id,
    projectId: id,
    fileName: z.string(),
    format: z.string(),
    wordCount: z.number(),
    createdAt: timestamp,
    tracks: z.array(trackView),
    removedTracks: z
      .array(
        trackView
          .pick({ id: true, hasSound: true, offset: true, earlierOffsets: true, addedAt: true })
          .extend({ after: z.number().describe('How many of the tracks come before it.') }),
      )
      .describe('The clocks of removed recordings, in which regions and masks were placed.'),
    leftHanded: z.array(z.string()).describe('The speakers whose dominant hand is the left.'),
    mode: z.enum(MODES),
    withProposals: z.boolean(),
    finished: z.boolean().describe('Whether the caller has finished it.'),
    sees: z
      .object({ colleagues: z.boolean(), entities: z.boolean() })
      .describe('What the caller may see beside their own layer.'),
  })
  .meta({ id: 'Document' }) satisfies z.ZodType<DocumentView>;

// prettier-ignore
const TIER_ROLES = ['word', 'lemma', 'morpheme', 'gloss', 'sound', 'mouthing', 'translation', 'tag', 'note'] as const;

export const segmentView = z
  .object({
    id,
    text: z.string(),
    tier: z.string(),
    role: z.enum(TIER_ROLES).optional().describe('What the tier holds, if not running speech.'),
    speaker: z.string().optional(),
    time: range.optional().describe('Seconds on the document’s timeline.'),
    words: z.array(range.extend({ time: range })).optional(),
    parentId: id.optional().describe('The segment that this one depends on.'),
    parentRange: range.optional(),
    hidden: z.literal(true).optional().describe('Text that a reader of the file does not see.'),
    holds: z.string().optional().describe('The category that the format gives the whole text.'),
    marked: z.array(range.extend({ category: z.string() })).optional(),
  })
  .meta({ id: 'Segment' }) satisfies z.ZodType<Segment>;

export const contentView = z.object({
  format: z.string(),
  segments: z.array(segmentView),
  media: z.array(z.object({ fileName: z.string(), offset: z.number() })),
  notices,
}) satisfies z.ZodType<Content>;

export const searchResult = textRange.extend({
  documentId: id,
  fileName: z.string(),
  excerpt: z.string(),
  excerptStart: z.number(),
}) satisfies z.ZodType<SearchResult>;
