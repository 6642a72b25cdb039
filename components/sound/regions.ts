// Making audio regions, and hearing what they do.
import type { RegionDecision } from '@/lib/model/decision';
import { rangeOf } from '@/lib/model/mention';
import { overlaps, type Range, shifted, widened } from '@/lib/model/range';
import type { Region, StandIn } from '@/lib/model/sound';
import { onTrack } from '@/lib/plan/regions';
import { ofKind } from '@/lib/plan/standing';
import { apiUrl } from '../api/client';
import { isHidden, isWhole, type Mark } from '../view/view';
import type { Workspace } from '../workspace/context';
import { save } from '../workspace/media-edits';
import { markAt, step, timeOfSubject } from '../workspace/navigation';
import type { Excerpt, Side } from './messages';

const NEW_REGION_SECONDS = 1;
/** A region is heard with this much around it, so that what is left of a name stands out. */
const CONTEXT_SECONDS = 0.7;
const FROM_PLAYHEAD_SECONDS = 5;
const MAX_CLIP_SECONDS = 60;

function selectedSpan(workspace: Workspace): Mark | undefined {
  const range = workspace.subject?.ranges?.[0];
  const mark = range && markAt(workspace, range);
  return mark && isHidden(mark) ? mark : undefined;
}

/** A region drawn in the time of the selected mention says where that mention is spoken. */
export function addRegion(workspace: Workspace, drawn?: Range, sound?: StandIn): void {
  if (!workspace.canDecide || !workspace.sound) return;
  const { time: now } = workspace.playhead;
  const span = selectedSpan(workspace);
  const spoken = typeof span?.sound === 'object' ? span.sound : span && timeOfSubject(workspace);
  const { start, end } = drawn ??
    workspace.suggestion ??
    spoken ?? { start: now, end: now + NEW_REGION_SECONDS };
  const belongs = span && (!spoken || overlaps(spoken, { start, end }));
  save(workspace, {
    kind: 'region',
    verdict: 'hide',
    start,
    end,
    ...(belongs && { mention: rangeOf(span) }),
    ...(sound && { sound }),
  });
}

export function setStandIn(workspace: Workspace, region: RegionDecision, sound: StandIn): void {
  save(workspace, { ...region, sound }, region);
}

/** Goes to the next mention whose whole utterance is hummed, and shows it close up. */
export function stepToWhole(workspace: Workspace): void {
  const { view, listener, subject } = workspace;
  const whole = view.hidden.filter(isWhole);
  if (whole.length === 0) return;
  const mention = subject?.timed?.kind === 'region' ? subject.timed.mention : undefined;
  step(mention ? { ...workspace, subject: { ranges: [mention] } } : workspace, whole, 1);
  listener.set({ showsSpectrogram: true });
}

/** The regions of an export made now, if the suggestion were confirmed. */
function plannedRegions(workspace: Workspace): Region[] {
  const { view, guidance, suggestion } = workspace;
  const usual = guidance.scheme.sound;
  const narrowed = suggestion && selectedSpan(workspace);
  const derived = view.hidden.flatMap((mark) => {
    const time = mark === narrowed ? suggestion : mark.sound;
    return typeof time === 'object' ? { start: time.start, end: time.end, sound: usual } : [];
  });
  return [
    ...derived,
    ...ofKind(view.standing, 'region', 'hide').map(({ start, end, sound = usual }) => ({
      start,
      end,
      sound,
    })),
    ...view.blackouts.map((time): Region => ({ ...time, sound: 'silence' })),
  ];
}

/** `time` is the document's. */
export function excerptOf(workspace: Workspace, time: Range): Excerpt {
  const track = workspace.sound!;
  return {
    url: new URL(apiUrl(`/tracks/${track.id}/media`), location.href).href,
    ...shifted(time, track.offset),
    regions: plannedRegions(workspace)
      .filter((region) => overlaps(region, time))
      .map((region) => onTrack(region, track)),
  };
}

/** The selection's time, with a little of what is around it. */
export function closeUpOf(workspace: Workspace): Range | undefined {
  const time = workspace.suggestion ?? timeOfSubject(workspace);
  return time && widened(time, CONTEXT_SECONDS);
}

export function listen(workspace: Workspace, side: Side): void {
  const { playhead, listener, sound } = workspace;
  if (!sound) return;
  if (playhead.playing) playhead.pause();
  const { start, end } = closeUpOf(workspace) ?? {
    start: playhead.time,
    end: playhead.time + FROM_PLAYHEAD_SECONDS,
  };
  void listener.play(
    excerptOf(workspace, { start, end: Math.min(end, start + MAX_CLIP_SECONDS) }),
    side,
  );
}

export function toggleSpectrogram({ listener }: Workspace): void {
  listener.set({ showsSpectrogram: !listener.getState().showsSpectrogram });
}
