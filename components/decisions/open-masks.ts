// Goes through the open masks: stretches in which a camera is black until someone decides on them.
import type { MaskDecision } from '@/lib/model/decision';
import { overlaps } from '@/lib/model/range';
import { isAbout, type OpenMask, openMasks } from '@/lib/plan/masks';
import type { Workspace } from '../workspace/context';
import { documentTimeOf, goToTimed } from '../workspace/navigation';

export function isOpenMask(mask: object): mask is OpenMask {
  return 'cause' in mask;
}

export function selectedMask({ selection }: Workspace): MaskDecision | undefined {
  return selection?.timed?.kind === 'mask' ? selection.timed : undefined;
}

/**
 * The mask to decide on in order to settle `open`: a tracked one that awaits confirmation, or else
 * `open` itself.
 */
export function toDecide(open: OpenMask, masks: readonly MaskDecision[]): MaskDecision {
  const waits = (mask: MaskDecision): boolean =>
    !!mask.unconfirmed &&
    mask.trackId === open.trackId &&
    overlaps(mask, open) &&
    isAbout(mask, open);
  return (open.cause === 'tracking' && masks.find(waits)) || open;
}

/**
 * Goes to the next open mask after the selection, wrapping round at the end. Returns whether there
 * is one.
 */
export function stepToOpenMask(workspace: Workspace): boolean {
  const view = workspace.currentView();
  const all = openMasks(view, workspace.document.tracks).map((open) => toDecide(open, view.masks));
  const selected = selectedMask(workspace);
  const at = all.findLastIndex(({ id }) => id === selected?.id);
  const now = selected ? documentTimeOf(workspace, selected).start : workspace.playhead.time;
  const later =
    at >= 0 ? all[at + 1] : all.find((mask) => documentTimeOf(workspace, mask).end > now);
  const next = later ?? all[0];
  if (next) goToTimed(workspace, next);
  return !!next;
}
