// What an export or a release holds of its documents' recordings.
import { z } from 'zod';

export const WORD_TIER_FORMATS = ['textgrid', 'eaf', 'vtt'] as const;
export type WordTierFormat = (typeof WORD_TIER_FORMATS)[number];
export const WORD_TIER_FILES: Record<WordTierFormat, { extension: string; label: string }> = {
  textgrid: { extension: '.TextGrid', label: 'Praat TextGrid' },
  eaf: { extension: '.eaf', label: 'ELAN' },
  vtt: { extension: '.vtt', label: 'WebVTT' },
};

/** Strict, since a misspelt field would let out what it was meant to hold back. */
export const mediaChoiceSchema = z.strictObject({
  recordings: z
    .enum(['all', 'sound', 'none'])
    .default('all')
    .describe('With `sound`, a video gives only its sound.'),
  leftOut: z.array(z.guid()).default([]).describe('The ids of tracks to leave out.'),
  wordTier: z
    .enum(WORD_TIER_FORMATS)
    .optional()
    .describe('Adds the pseudonymised words with their times, as a file of this format.'),
});
export type MediaChoice = z.infer<typeof mediaChoiceSchema>;

export const ALL_MEDIA: MediaChoice = { recordings: 'all', leftOut: [] };

/** Whether what is rendered depends on offsets and word times. */
export function needsTimes({ recordings, wordTier }: MediaChoice): boolean {
  return recordings !== 'none' || !!wordTier;
}

/** The tracks that are rendered. One that gives only its sound has no picture here. */
export function chosenTracks<Track extends { id: string; hasPicture: boolean; hasSound: boolean }>(
  tracks: readonly Track[],
  { recordings, leftOut }: MediaChoice,
): Track[] {
  const kept = recordings === 'none' ? [] : tracks.filter(({ id }) => !leftOut.includes(id));
  return recordings === 'sound'
    ? kept.filter(({ hasSound }) => hasSound).map((track) => ({ ...track, hasPicture: false }))
    : kept;
}
