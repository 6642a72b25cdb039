// Changes the user's own regions and masks.
import type { Draft, RegionDecision } from '@/lib/model/decision';
import { type Range, shifted } from '@/lib/model/range';
import type { Workspace } from '../workspace/context';
import { offsetOf } from '../workspace/navigation';
import type { TimedDecision } from '../workspace/selection';

export function saveAndSelect(
  { session, select }: Workspace,
  draft: Draft,
  inPlaceOf?: TimedDecision,
): void {
  const [made] = session.decide([draft], inPlaceOf && [inPlaceOf.id]);
  select(made!.id);
}

/** Ties a region to the recording that is heard, so that it stays on that sound. */
export function heardIn({ sound }: Workspace): RegionDecision['heardIn'] {
  return sound && [{ trackId: sound.id, offset: sound.offset }];
}

export function isEditable({ own }: Workspace, timed: TimedDecision): boolean {
  return own.includes(timed) && timed.verdict === 'hide';
}

/** Moves edges, given in the document's time. An edge that would pass the other is refused. */
export function setTimes(workspace: Workspace, timed: TimedDecision, edges: Partial<Range>): void {
  const offset = offsetOf(workspace, timed);
  const { start, end } = shifted({ ...shifted(timed, -offset), ...edges }, offset);
  if (!isEditable(workspace, timed) || start >= end) return;
  const recording = timed.kind === 'region' && { heardIn: heardIn(workspace) };
  saveAndSelect(workspace, { ...timed, start, end, ...recording }, timed);
}

export function setEdgeToPlayhead(workspace: Workspace, edge: keyof Range): void {
  const timed = workspace.selection?.timed;
  if (timed) setTimes(workspace, timed, { [edge]: workspace.playhead.time });
}
