// Changing one's own regions and masks.
import type { Draft } from '@/lib/model/decision';
import { type Range, shifted } from '@/lib/model/range';
import type { TimedDecision } from './changes';
import type { Workspace } from './context';
import { offsetOf } from './navigation';

export function save(
  { session, select }: Workspace,
  draft: Draft,
  inPlaceOf?: TimedDecision,
): void {
  const [made] = session.decide([draft], inPlaceOf && [inPlaceOf.id]);
  select(made!.id);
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
