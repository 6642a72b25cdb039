// Making and changing one's own audio regions, and the times of regions and masks.
import type { Draft } from '@/lib/model/decision';
import { rangeOf } from '@/lib/model/mention';
import { overlaps, type Range, shifted } from '@/lib/model/range';
import { isHidden, type Mark } from '../view/view';
import type { TimedDecision } from './changes';
import type { Workspace } from './context';
import { markAt, offsetOf, timeOfText } from './navigation';

const NEW_REGION_SECONDS = 1;

export function save(
  { session, select }: Workspace,
  draft: Draft,
  inPlaceOf?: TimedDecision,
): void {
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
