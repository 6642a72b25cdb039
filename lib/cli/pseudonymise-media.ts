// The recording that `sotto pseudonymise --media` writes beside its transcript.
import path from 'node:path';
import { openMedia } from '@/lib/audio/io/sound';
import { aboutFile } from '@/lib/model/errors';
import type { HiddenSpan } from '@/lib/model/plan';
import { type Range, shifted, widened } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { ALIGNED_MARGIN_SECONDS, type SoundPolicy } from '@/lib/model/sound';
import { alignedTimeOf } from '@/lib/plan/aligned-words';
import { planRegions, regionsIn } from '@/lib/plan/regions';
import { TextTimes } from '@/lib/plan/timing';
import type { UnattendedPlan } from '@/lib/plan/unattended';
import { type NamedFile, pseudonymisedFileName, splitExtension } from '@/lib/pseudonyms/file-names';
import { timeLabel } from '@/lib/release/check/finding';
import { stillSpoken } from '@/lib/release/check/spoken';
import { noticesFor, releaseExtension, writeTrack } from '@/lib/release/track';
import { alignOrRefuse } from './align-run';
import type { OutputFile } from './files';
import { withProgress } from './long-work';

type NamedMedia = NamedFile & { file: string };

export interface HummedRecording extends OutputFile {
  regions: number;
  /** Where someone should listen. These notices quote the original. */
  notices: string[];
}

/** A recording's name is searched and replaced like its transcript's. */
export function mediaNamed(file: string): NamedMedia {
  return { file, key: 'media', fileName: path.basename(file).normalize() };
}

function clockOf({ start, end }: Range): string {
  return `${timeLabel(start)} to ${timeLabel(end)}`;
}

export async function hummedRecording(
  name: NamedMedia,
  { content, spans, edits }: UnattendedPlan & { content: Content },
  { language, scheme, folder }: { language: string; scheme: SoundPolicy; folder: string },
): Promise<HummedRecording> {
  const { file } = name;
  const alignment = await alignOrRefuse(content, file, language);
  const recording = { id: file, offset: alignment.offset ?? 0, hasSound: true, alignment };
  const sound = planRegions(content, spans, [], scheme, [recording]);
  const regions = regionsIn(sound, recording);
  // Nobody reviews this, so a word that is heard away from the file's own times is hummed there too.
  const times = new TextTimes(content, [], [recording]);
  for (const { mention, time } of stillSpoken(spans, recording, regions, times)) {
    // `time` is only that of the first word that can be heard.
    const aligned = alignedTimeOf(content, alignment, mention);
    const whole = typeof aligned === 'object' ? aligned.within : time;
    regions.push({ ...widened(whole, ALIGNED_MARGIN_SECONDS), sound: scheme.sound });
  }

  const media = await aboutFile(file, () => openMedia(file));
  const extension = releaseExtension(media);
  const plan = { regions, masks: [] };
  const quoted = (span: HiddenSpan): string => `“${indexOf(content).textOf(span)}”`;
  return {
    path: path.join(folder, splitExtension(pseudonymisedFileName(name, edits)).stem + extension),
    regions: regions.length,
    bytes: (draft) =>
      aboutFile(file, () =>
        withProgress((work) => writeTrack(media, { path: draft, extension }, plan, work)),
      ),
    notices: [
      ...sound.unsure.map(
        (span) =>
          `${quoted(span)} ${span.likeliest ? 'has no sure place' : 'was not found'}. All of ${clockOf(shifted(span.time, recording.offset))} is replaced: listen there.`,
      ),
      ...sound.untimed.map((span) => `${quoted(span)} has no time, and may still be heard.`),
      ...alignment.untyped.map(
        (stretch) =>
          `Nobody typed the sound from ${clockOf(stretch)}, and it is unchanged: listen there.`,
      ),
      ...(media.recording?.picture ? ['Only the sound is changed. The picture has no masks.'] : []),
      ...noticesFor(media, plan),
    ],
  };
}
