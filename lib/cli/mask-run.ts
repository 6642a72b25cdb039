import fs from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { openMedia } from '@/lib/audio/io/sound';
import { aboutFile, InputError } from '@/lib/model/errors';
import { maskSchema, type Box } from '@/lib/model/mask';
import { noticesFor } from '@/lib/release/track';
import { digestOf } from '@/lib/video/io/chunk-folder';
import { type ChunkCache, renderMp4 } from '@/lib/video/io/render';
import { checkOutputFile } from './files';
import { readJsonFile } from './json-file';
import { withProgress } from './long-work';

export interface MaskOptions {
  masks: string;
  out: string;
  mute?: boolean;
  cache?: string;
}

/** A box may move in from outside the picture, but a number beyond this is surely in pixels. */
const MAX_FRACTION = 3;

function isInFractions({ x, y, width, height }: Box): boolean {
  return [x, y, width, height].every((value) => Math.abs(value) <= MAX_FRACTION);
}

const masksFileSchema = z.object({
  masks: z.array(
    maskSchema.refine((mask) => mask.keyframes.every(isInFractions), {
      path: ['keyframes'],
      message: 'x, y, width and height are fractions of the picture, from 0 to 1, not pixels',
    }),
  ),
});

/** Each video has a folder of its own, so that one cache serves a whole corpus. */
async function cacheIn(root: string, video: string): Promise<ChunkCache> {
  await fs.mkdir(root, { recursive: true }).catch((cause: NodeJS.ErrnoException) => {
    throw new InputError(`${root}: No folder can be made here for --cache (${cause.code}).`, {
      cause,
    });
  });
  return { folder: path.join(root, digestOf(path.resolve(video))) };
}

export async function runMask(video: string, options: MaskOptions): Promise<void> {
  const { out, mute } = options;
  if (!['.mp4', '.m4v'].includes(path.extname(out).toLowerCase())) {
    throw new InputError(`${out}: Masked video is written as MP4. End the name with .mp4.`);
  }
  await checkOutputFile(out, video);
  const { masks } = await readJsonFile(options.masks, masksFileSchema);
  const plan = { masks, regions: [] };
  const cache = options.cache === undefined ? undefined : await cacheIn(options.cache, video);

  const media = await aboutFile(video, () =>
    withProgress(async (work) => {
      const media = await openMedia(video, work.signal);
      if (!media.recording?.picture) throw new InputError('There is no picture to mask.');
      if (masks.length > 0 && masks.every(({ start, end }) => end < 0 || start > media.duration)) {
        const length = `${media.duration.toFixed(2)} s`;
        throw new InputError(`No mask lies within its ${length}. Times are in seconds.`);
      }
      await renderMp4(mute ? { ...media, sounds: [] } : media, out, plan, { ...work, cache });
      return media;
    }),
  );

  console.log(`Wrote ${out}. Masks: ${masks.length}.`);
  if (masks.length === 0) console.error(`${options.masks} has no masks, so nothing is hidden.`);
  if (media.sounds.length === 0) console.log('The video has no sound.');
  else if (mute) console.log('The sound was left out.');
  else
    console.log(
      'The sound was kept and NOT hummed: names can still be heard. See `sotto hum`, or add --mute.',
    );
  for (const notice of noticesFor(media, plan)) console.error(notice);
}
