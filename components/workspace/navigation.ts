// Moving about: the selection, and the playhead with it.
import { overlapsText, rangeOf, type TextRange } from '@/lib/model/mention';
import { type Range, shifted } from '@/lib/model/range';
import { indexOf } from '@/lib/model/segment-index';
import { timeOf } from '@/lib/plan/regions';
import { wordsOf } from '@/lib/text/words';
import type { TimedDecision } from './changes';
import type { Workspace } from './context';
import type { Mark } from './view';

export function markAt({ view }: Workspace, range: TextRange): Mark | undefined {
  return view.marksBySegment.get(range.segmentId)?.find((mark) => overlapsText(mark, range));
}

export function timeOfText({ content }: Workspace, range: TextRange): Range | undefined {
  const segment = indexOf(content).get(range.segmentId);
  return segment && timeOf(segment, range);
}

/** Seconds to add to the document's time to get the decision's own. */
export function offsetOf({ document }: Workspace, timed: TimedDecision): number {
  if (timed.kind === 'region') return 0;
  return document.tracks.find(({ id }) => id === timed.trackId)?.offset ?? 0;
}

export function documentTimeOf(workspace: Workspace, timed: TimedDecision): Range {
  return shifted(timed, -offsetOf(workspace, timed));
}

export function timeOfSubject(workspace: Workspace): Range | undefined {
  const { subject } = workspace;
  if (!subject) return undefined;
  return subject.timed
    ? documentTimeOf(workspace, subject.timed)
    : timeOfText(workspace, subject.ranges[0]!);
}

/** Selects text. The playhead goes there too, unless the user is listening. */
export function goToText(workspace: Workspace, range: TextRange): void {
  workspace.select([rangeOf(range)]);
  const time = timeOfText(workspace, range);
  if (time && !workspace.playhead.playing) workspace.playhead.seek(time.start);
}

export function goToTimed(workspace: Workspace, timed: TimedDecision): void {
  workspace.select(timed.id);
  workspace.playhead.seek(documentTimeOf(workspace, timed).start);
}

/** Selects the one of `ranges` that comes after or before the selection, going round at the end. */
export function step(workspace: Workspace, ranges: readonly TextRange[], direction: 1 | -1): void {
  const from = workspace.subject?.ranges?.[0];
  const { compare } = indexOf(workspace.content);
  const ordered = direction > 0 ? ranges : ranges.toReversed();
  const next = ordered.find((range) => !from || compare(range, from) * direction > 0) ?? ordered[0];
  if (next) goToText(workspace, next);
}

/** Moves one edge of the selected text by a word. */
export function moveEdge(
  { subject, content, select }: Workspace,
  edge: 'start' | 'end',
  direction: 1 | -1,
): void {
  const range = subject?.ranges?.[0];
  const segment = range && indexOf(content).get(range.segmentId);
  if (!segment) return;
  const stops = wordsOf(segment.text).map((word) => word[edge]);
  const stop =
    direction > 0 ? stops.find((at) => at > range[edge]) : stops.findLast((at) => at < range[edge]);
  const moved = { ...range, [edge]: stop ?? range[edge] };
  if (moved.start < moved.end) select([moved]);
}

export function playSubject(workspace: Workspace): void {
  const time = timeOfSubject(workspace);
  if (time) workspace.playhead.play(time);
}
