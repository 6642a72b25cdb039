import { aacBitRate, encodeHummed } from '@/lib/audio/io/hum-file';
import type { Media } from '@/lib/audio/io/sound';
import type { Mask } from '@/lib/model/mask';
import type { Region } from '@/lib/model/sound';
import { sideBySide, type WorkOptions } from '@/lib/model/work';
import { withDraft } from '@/lib/system/draft';
import { maskFrames } from '../mask-frames';
import { decodeFrames, encodeFrames, layoutOf } from './frames';
import { joinParts, soundPart } from './mp4';

/** What to hide in one track, in its own seconds. Times may overlap and reach outside it. */
export interface TrackPlan {
  regions: readonly Region[];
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
  await withDraft(output, async (draft) => {
    const parts: string[] = [];
    const tasks: ((options: WorkOptions) => Promise<void>)[] = [];
    if (recording?.picture) {
      const { file, picture, duration } = recording;
      const part = `${draft}.picture`;
      // The last frame counts as on screen for good, so what starts after the end is left out here.
      const masks = plan.masks.filter((mask) => mask.start <= duration);
      parts.push(part);
      tasks.push((work) => {
        const frames = decodeFrames(file, picture, work);
        const masked = maskFrames(frames, masks, layoutOf(picture), picture);
        return encodeFrames(masked, picture, part, work.signal);
      });
    }
    for (const [index, sound] of sounds.entries()) {
      const part = `${draft}.sound${index}`;
      const encoder = [...aacBitRate(sound), ...soundPart(part)];
      parts.push(part);
      tasks.push((work) => encodeHummed(sound, plan.regions, encoder, work));
    }
    await sideBySide(tasks, options);
    await joinParts(parts, draft, options.signal);
  });
}
