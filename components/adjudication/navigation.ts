// Selects and plays a disagreement in the workspace.
import type { Disagreement } from '@/lib/adjudication/disagreements';
import { overlapsText } from '@/lib/model/mention';
import { type Range, shifted, widened } from '@/lib/model/range';
import type { Workspace } from '../workspace/context';
import { goToText, goToTimed, timeOfText } from '../workspace/navigation';
import { isTimed } from '../workspace/selection';

/** A name is easier to judge with the breath before and after it. */
const CONTEXT_SECONDS = 0.5;

export function goTo(workspace: Workspace, { text, opinions }: Disagreement): void {
  workspace.playhead.pause();
  if (text) return goToText(workspace, text);
  const { decision } = opinions.find((each) => each.decision.verdict === 'hide')!;
  if (isTimed(decision)) goToTimed(workspace, decision);
}

/** Whether the disagreement is still selected. If it is not, the keys have their usual meaning. */
export function isSelected({ selection }: Workspace, { text, opinions }: Disagreement): boolean {
  if (text) return selection?.ranges?.length === 1 && overlapsText(selection.ranges[0]!, text);
  return opinions.some(({ decision }) => decision.id === selection?.timed?.id);
}

/** Turns a time of the disagreement, which for a mask is its track's, into the document's time. */
export function onTimeline({ document }: Workspace, { trackId }: Disagreement, time: Range): Range {
  return shifted(time, -(document.tracks.find(({ id }) => id === trackId)?.offset ?? 0));
}

/** When the disputed place is heard, on the document's timeline. */
export function timeOfCase(workspace: Workspace, disagreement: Disagreement): Range | undefined {
  const { text, time } = disagreement;
  return text ? timeOfText(workspace, text) : time && onTimeline(workspace, disagreement, time);
}

export function play(workspace: Workspace, disagreement: Disagreement): void {
  const time = timeOfCase(workspace, disagreement);
  if (time) workspace.playhead.play(widened(time, CONTEXT_SECONDS));
}
