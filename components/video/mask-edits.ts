// Making and changing one's own masks.
import type { MaskDecision } from '@/lib/model/decision';
import type { Box } from '@/lib/model/mask';
import { shifted } from '@/lib/model/range';
import type { Workspace } from '../workspace/context';
import { save } from '../workspace/media-edits';
import { offsetOf, timeOfSubject } from '../workspace/navigation';
import { withBoxAt } from './boxes';

const NEW_MASK_SECONDS = 2;
const NEW_MASK_BOX: Box = { x: 0.35, y: 0.35, width: 0.3, height: 0.3 };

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
