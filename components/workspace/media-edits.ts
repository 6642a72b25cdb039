// Making and changing one's own audio regions and video masks.
import type { Draft, MaskDecision } from '@/lib/model/decision';
import type { Box } from '@/lib/model/mask';
import { rangeOf } from '@/lib/model/mention';
import { overlaps, type Range, shifted } from '@/lib/model/range';
import { withBoxAt } from '../video/boxes';
import { isHidden, type Mark } from '../view/view';
import type { TimedDecision } from './changes';
import type { Workspace } from './context';
import { markAt, offsetOf, timeOfSubject, timeOfText } from './navigation';

const NEW_REGION_SECONDS = 1;
const NEW_MASK_SECONDS = 2;
const NEW_MASK_BOX: Box = { x: 0.35, y: 0.35, width: 0.3, height: 0.3 };

function save({ session, select }: Workspace, draft: Draft, inPlaceOf?: TimedDecision): void {
  const [made] = session.decide([draft], inPlaceOf && [inPlaceOf.id]);
  select(made!.id);
}

/** The selected mention, if it is hidden and someone speaks it. */
function selectedSpan(workspace: Workspace): Mark | undefined {
  const range = workspace.subject?.ranges?.[0];
  const mark = range && markAt(workspace, range);
  return mark && isHidden(mark) ? mark : undefined;
}

/** A region drawn in the time of the selected mention says where that mention is spoken. */
export function addRegion(workspace: Workspace, drawn?: Range): void {
  if (!workspace.canDecide || !workspace.sound) return;
  const { time: now } = workspace.playhead;
  const span = selectedSpan(workspace);
  const spoken = span && timeOfText(workspace, span);
  const { start, end } = drawn ?? spoken ?? { start: now, end: now + NEW_REGION_SECONDS };
  const belongs = span && (!spoken || overlaps(spoken, { start, end }));
  save(workspace, {
    kind: 'region',
    verdict: 'hide',
    start,
    end,
    ...(belongs && { mention: rangeOf(span) }),
  });
}

/** A new mask lasts for what is selected if the playhead is in that, and else starts now. */
export function addMask(workspace: Workspace, box: Box = NEW_MASK_BOX): void {
  const { canDecide, picture, playhead, subject } = workspace;
  if (!canDecide || !picture) return;
  const now = playhead.time;
  const selected = subject?.timed?.kind === 'mask' ? undefined : timeOfSubject(workspace);
  const inside = selected && selected.start <= now && now < selected.end;
  const time = inside ? selected : { start: now, end: now + NEW_MASK_SECONDS };
  save(workspace, {
    kind: 'mask',
    verdict: 'hide',
    trackId: picture.id,
    ...shifted(time, picture.offset),
    keyframes: [{ time: now + picture.offset, ...box }],
  });
}

export function isEditable({ own }: Workspace, timed: TimedDecision): boolean {
  return own.includes(timed) && timed.verdict === 'hide';
}

/** Moves edges, given in the document's time. An edge that would pass the other is refused. */
export function setTimes(workspace: Workspace, timed: TimedDecision, edges: Partial<Range>): void {
  const offset = offsetOf(workspace, timed);
  const { start, end } = shifted({ ...shifted(timed, -offset), ...edges }, offset);
  if (isEditable(workspace, timed) && start < end) save(workspace, { ...timed, start, end }, timed);
}

export function setEdgeToPlayhead(workspace: Workspace, edge: keyof Range): void {
  const timed = workspace.subject?.timed;
  if (timed) setTimes(workspace, timed, { [edge]: workspace.playhead.time });
}

/** Puts the mask here on the frame that is shown. */
export function setBox(workspace: Workspace, mask: MaskDecision, box: Box): void {
  const time = workspace.playhead.time + offsetOf(workspace, mask);
  const keyframes = withBoxAt(mask.keyframes, time, box, workspace.playhead.frameSeconds);
  save(workspace, { ...mask, keyframes }, mask);
}

export function removeKeyframe(workspace: Workspace, mask: MaskDecision, time: number): void {
  const keyframes = mask.keyframes.filter((keyframe) => keyframe.time !== time);
  if (keyframes.length > 0) save(workspace, { ...mask, keyframes }, mask);
}
