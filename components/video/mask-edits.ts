// Making and changing one's own masks.
import { uuidv4 } from 'lib0/random';
import type { TrackView } from '@/lib/model/api';
import type { MaskDecision } from '@/lib/model/decision';
import { type Box, type MaskKind, WHOLE_PICTURE } from '@/lib/model/mask';
import { shifted } from '@/lib/model/range';
import type { OpenMask } from '@/lib/plan/masks';
import { saveAndSelect } from '../decisions/media-edits';
import { selectedMask } from '../decisions/open-masks';
import { hummedTimeOf } from '../view/view';
import type { Workspace } from '../workspace/context';
import { offsetOf, selectedHidden, timeOfSelection } from '../workspace/navigation';
import { withBoxAt } from './boxes';

const NEW_MASK_SECONDS = 2;
const NEW_MASK_BOX: Box = { x: 0.35, y: 0.35, width: 0.3, height: 0.3 };

/**
 * The open mask that a mask drawn now in this camera would settle: the selected one, or else any.
 */
function openNow(workspace: Workspace, track: TrackView): OpenMask | undefined {
  const now = workspace.playhead.time;
  const here = workspace.openMasks.filter(
    ({ trackId, time, cause }) =>
      trackId === track.id && cause !== 'tracking' && time.start <= now && now <= time.end,
  );
  return here.find((open) => open === selectedMask(workspace)) ?? here[0];
}

/**
 * Adds a mask. It settles an open mask at the playhead if there is one. Otherwise it lasts for the
 * selection, or starts at the playhead.
 */
export function addMask(workspace: Workspace, box = NEW_MASK_BOX, track = workspace.picture): void {
  if (!workspace.canDecide || !track) return;
  const now = workspace.playhead.time;
  const keyframes = [{ time: now + track.offset, ...box }];
  const open = openNow(workspace, track);
  if (open) return saveAndSelect(workspace, { ...open, keyframes, unconfirmed: undefined });

  // The hummed time of a name includes a margin for error, which its mask needs too.
  const mark = selectedHidden(workspace);
  const ofText = mark && hummedTimeOf(mark);
  const selected = selectedMask(workspace) ? undefined : (ofText ?? timeOfSelection(workspace));
  const inside = selected && selected.start <= now && now < selected.end;
  const time = inside ? selected : { start: now, end: now + NEW_MASK_SECONDS };
  saveAndSelect(workspace, {
    kind: 'mask',
    verdict: 'hide',
    trackId: track.id,
    group: uuidv4(),
    ...shifted(time, track.offset),
    keyframes,
  });
}

/** A mask that a mention proposed still stands for that mention when it changes its kind. */
export function setKind(workspace: Workspace, mask: MaskDecision, covers: MaskKind): void {
  const box = covers === 'frame' ? WHOLE_PICTURE : NEW_MASK_BOX;
  const isReshaped = covers === 'frame' || mask.covers === 'frame';
  const changed: MaskDecision = {
    ...mask,
    covers,
    ...(!mask.group && { inPlaceOf: mask.inPlaceOf ?? mask.covers ?? 'rectangle' }),
    ...(isReshaped && { keyframes: [{ time: mask.start, ...box }], lost: undefined }),
  };
  if (covers !== mask.covers) saveAndSelect(workspace, changed, mask);
}

/** Sets a keyframe with this box on the frame that is shown. */
export function setBox(workspace: Workspace, mask: MaskDecision, box: Box): void {
  const time = workspace.playhead.time + offsetOf(workspace, mask);
  const keyframes = withBoxAt(mask.keyframes, time, box, workspace.playhead.frameSeconds);
  saveAndSelect(workspace, { ...mask, keyframes }, mask);
}

export function removeKeyframe(workspace: Workspace, mask: MaskDecision, time: number): void {
  const keyframes = mask.keyframes.filter((keyframe) => keyframe.time !== time);
  if (keyframes.length > 0) saveAndSelect(workspace, { ...mask, keyframes }, mask);
}
