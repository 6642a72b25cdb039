// Moves the selection, and the playhead with it.
import { overlapsText, rangeOf, type TextRange } from '@/lib/model/mention';
import { type Range, shifted } from '@/lib/model/range';
import { indexOf } from '@/lib/model/segment-index';
import { isPiece } from '@/lib/model/tiers';
import { isCommentary } from '@/lib/plan/timing';
import { wordsOf } from '@/lib/text/words';
import { isHidden, type Mark } from '../view/view';
import type { Workspace } from './context';
import type { TimedDecision } from './selection';

export function markAt({ view }: Pick<Workspace, 'view'>, range: TextRange): Mark | undefined {
  return view.marksBySegment.get(range.segmentId)?.find((mark) => overlapsText(mark, range));
}

export function selectedHidden(workspace: Pick<Workspace, 'view' | 'selection'>): Mark | undefined {
  const range = workspace.selection?.ranges?.[0];
  const mark = range && markAt(workspace, range);
  return mark && isHidden(mark) ? mark : undefined;
}

/** The likeliest time at which the text is spoken in the recording that is heard. */
export function timeOfText(workspace: Workspace, range: TextRange): Range | undefined {
  const { content, times, recordings, sound } = workspace;
  const timing = times.timingOf(
    range,
    recordings.find(({ id }) => id === sound?.id),
  );
  if (timing.basis === 'unsure') return timing.likeliest ?? timing.time;
  // A translation is not spoken, but its utterance is.
  const segment = indexOf(content).get(range.segmentId);
  return timing.time ?? (segment && isCommentary(segment) ? segment.time : undefined);
}

/** Seconds to add to the document's time to get the decision's. A mask uses its track's time. */
export function offsetOf({ document }: Workspace, timed: TimedDecision): number {
  if (timed.kind === 'region') return 0;
  return document.tracks.find(({ id }) => id === timed.trackId)?.offset ?? 0;
}

export function documentTimeOf(workspace: Workspace, timed: TimedDecision): Range {
  return shifted(timed, -offsetOf(workspace, timed));
}

export function timeOfSelection(workspace: Workspace): Range | undefined {
  const { selection } = workspace;
  if (!selection) return undefined;
  if (selection.timed) return documentTimeOf(workspace, selection.timed);
  return workspace.suggestion ?? timeOfText(workspace, selection.ranges[0]!);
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
  const from = workspace.selection?.ranges?.[0];
  const { compare } = indexOf(workspace.content);
  const ordered = direction > 0 ? ranges : ranges.toReversed();
  const next = ordered.find((range) => !from || compare(range, from) * direction > 0) ?? ordered[0];
  if (next) goToText(workspace, next);
}

/** Moves one edge of the selected text by a word. */
export function moveEdge(
  { selection, content, select }: Workspace,
  edge: 'start' | 'end',
  direction: 1 | -1,
): void {
  const ranges = selection?.ranges ?? [];
  const at = edge === 'start' ? 0 : -1;
  const range = ranges.at(at);
  const segment = range && indexOf(content).get(range.segmentId);
  if (!segment) return;
  const stops = wordsOf(segment.text).map((word) => word[edge]);
  const stop =
    direction > 0
      ? stops.find((each) => each > range[edge])
      : stops.findLast((each) => each < range[edge]);
  const moved = { ...range, [edge]: stop ?? range[edge] };
  if (moved.start < moved.end) select(ranges.with(at, moved));
}

/** Selects the first word of the next or previous row. Analysis tiers are passed over. */
export function stepSegment(workspace: Workspace, direction: 1 | -1, edge: 0 | -1 = 0): void {
  const { segments } = workspace.content;
  const from = segments.findIndex(({ id }) => id === workspace.selection?.ranges?.[0]?.segmentId);
  for (let at = from + direction, segment; (segment = segments[at]); at += direction) {
    const word = !isPiece(segment) && wordsOf(segment.text).at(edge);
    if (word) return goToText(workspace, { segmentId: segment.id, ...word });
  }
}

export function stepWord(workspace: Workspace, direction: 1 | -1): void {
  const from = workspace.selection?.ranges?.[0];
  const words = from ? wordsOf(indexOf(workspace.content).get(from.segmentId)?.text ?? '') : [];
  const word =
    direction > 0
      ? words.find(({ start }) => start >= from!.end)
      : words.findLast(({ end }) => end <= from!.start);
  if (word) goToText(workspace, { ...from!, ...word });
  else stepSegment(workspace, direction, direction > 0 ? 0 : -1);
}

export function playSelection(workspace: Workspace, loop = false): void {
  const time = timeOfSelection(workspace);
  if (time) workspace.playhead.play(time, loop);
}
