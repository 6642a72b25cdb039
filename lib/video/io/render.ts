import { aacBitRate, encodeHummed } from '@/lib/audio/io/hum-file';
import type { Media } from '@/lib/audio/io/sound';
import type { Mask } from '@/lib/model/mask';
import type { Range } from '@/lib/model/range';
import { stepOf, type WorkOptions } from '@/lib/model/work';
import { withDraft } from '@/lib/system/draft';
import { maskFrames } from '../mask-frames';
import { decodeFrames, encodeFrames, layoutOf } from './frames';
import { joinParts, soundPart } from './mp4';

/** About how much of the time goes to the sound where there is a picture too. */
const SOUND_SHARE = 0.1;

/** What to hide in one track, in its own seconds. Times may overlap and reach outside it. */
export interface TrackPlan {
  regions: readonly Range[];
  masks: readonly Mask[];
}

/**
 * Writes an MP4 with the masked picture, if there is one, and each audio track hummed. Only pixels
 * and samples pass from decoder to encoder, so no tag, caption or side data can come along.
 */
export async function renderMp4(
  { sounds, recording }: Media,
  output: string,
  plan: TrackPlan,
  options: WorkOptions = {},
): Promise<void> {
  const soundShare = recording?.picture ? SOUND_SHARE : 1;
  await withDraft(output, async (draft) => {
    const parts: string[] = [];
    for (const [index, sound] of sounds.entries()) {
      const part = `${draft}.sound${index}`;
      const share = soundShare / sounds.length;
      const step = stepOf(options, index * share, (index + 1) * share);
      await encodeHummed(sound, plan.regions, [...aacBitRate(sound), ...soundPart(part)], step);
      parts.push(part);
    }
    if (recording?.picture) {
      const { file, picture } = recording;
      const part = `${draft}.picture`;
      const frames = decodeFrames(file, picture, stepOf(options, soundShare, 1));
      // The last frame counts as on screen for good, so what starts after the end is left out here.
      const masks = plan.masks.filter((mask) => mask.start <= recording.duration);
      const masked = maskFrames(frames, masks, layoutOf(picture), picture);
      await encodeFrames(masked, picture, part, options.signal);
      parts.unshift(part);
    }
    await joinParts(parts, draft, options.signal);
  });
}
