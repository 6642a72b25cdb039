// The findings that come of listening to and looking at a candidate's recordings.
import type { TextRange } from '@/lib/model/mention';
import { contains, type Range, without } from '@/lib/model/range';
import type { Finding } from '@/lib/model/release';
import { stepOf, type WorkOptions } from '@/lib/model/work';
import { ofKind, effectiveDecisions } from '@/lib/plan/effective-decisions';
import { withCurrentOffsets } from '@/lib/plan/offsets';
import { fits, TextTimes } from '@/lib/plan/timing';
import { overlapFinder } from '@/lib/text/search';
import type { ReleaseDocument, ReleaseTrack } from '../document';
import { planOf, type TrackFile } from '../track-files';
import { originalLeftIn } from './audio';
import { finding, textPlace, timePlace } from './finding';
import { stillSpoken } from './spoken';
import { visibleIn } from './video';

/** One finding for each mention that is still spoken, so that a waiver covers no other. */
export function spokenFindings(
  { id, content, layers, rulings, plan, recordings = [] }: ReleaseDocument,
  track: ReleaseTrack,
  replaced: readonly Range[],
): Finding[] {
  const recording = recordings.find((each) => each.id === track.id);
  if (!track.hasSound || !recording || !fits(recording)) return [];
  const effective = effectiveDecisions(layers, rulings);
  const plannedAt = overlapFinder(plan.spans);
  const mentions: TextRange[] = [
    ...plan.spans,
    ...ofKind(effective, 'mention', 'hide').filter(
      (hide) => !plannedAt(hide).some((span) => contains(span, hide)),
    ),
  ];
  const regions = effective
    .filter((decision) => decision.kind === 'region')
    .map((region) => withCurrentOffsets(region, recordings));
  const times = new TextTimes(content, regions, recordings);
  return stillSpoken(mentions, recording, replaced, times).map(({ mention, time }) => {
    const [inText, inSound] = [textPlace(content, mention), timePlace(time, track.offset)];
    const message = `“${inText.label}” is hidden in the text, and can be heard in ${track.fileName}.`;
    return finding('spoken', id, message, [inText, inSound]);
  });
}

export async function trackFindings(
  { document, track, file }: TrackFile,
  options: WorkOptions,
): Promise<Finding[]> {
  const { regions, masks } = planOf(document, track);
  const audible = await originalLeftIn(file, track.path, regions, stepOf(options, 0, 0.5));
  const visible = await visibleIn(file, masks, stepOf(options, 0.5, 1));
  const found = [
    ['audible', audible, `${track.fileName} still has the original sound in a region.`],
    ['visible', visible, `${track.fileName} shows what a mask should cover.`],
  ] as const;
  const replaced = regions.flatMap((region) => without(region, audible));
  return [
    ...found.flatMap(([kind, times, message]) =>
      times.length > 0
        ? finding(
            kind,
            document.id,
            message,
            times.map((time) => timePlace(time, track.offset)),
          )
        : [],
    ),
    ...spokenFindings(document, track, replaced),
  ];
}
