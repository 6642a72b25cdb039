// Going through the hidden mentions whose place in the sound a person has to settle.
import { overlapsText, rangeOf, type TextRange } from '@/lib/model/mention';
import { indexOf } from '@/lib/model/segment-index';
import { withMargin } from '@/lib/plan/timing';
import { hummedTimeOf, isWhole, type Mark, needsListening } from '../view/view';
import type { Workspace } from '../workspace/context';
import type { ExcerptPlayer } from './excerpt-player';

/**
 * Whether a mention still needs placing. The times are asked too, since the worker that made the
 * mark may not have seen the last placement yet.
 */
function isUnsettled({ times, recordings }: Workspace, mark: Mark): boolean {
  if (!needsListening(mark) && !isWhole(mark)) return false;
  return recordings.some((recording) => {
    const { basis } = times.timingOf(mark, recording);
    return recording.hasSound && ['unsure', 'untimed', 'segment'].includes(basis);
  });
}

/**
 * Selects a mention and plays it with its spectrogram, in a recording in which its time is in
 * doubt.
 */
function present(
  workspace: Workspace,
  player: ExcerptPlayer,
  mark: Mark,
  settledIn?: string,
): void {
  const { playhead, projectData, sound } = workspace;
  const doubts = mark.unsure?.filter(({ trackId }) => trackId !== settledIn);
  const doubt = doubts?.find(({ trackId }) => trackId === sound?.id) ?? doubts?.[0];
  workspace.select([rangeOf(mark)]);
  if (doubt) workspace.hear(doubt.trackId);
  const time = doubt
    ? withMargin({ basis: 'aligned', time: doubt.likeliest ?? doubt.time }, projectData.scheme)
    : hummedTimeOf(mark);
  if (!time) return playhead.pause();
  player.set({ showsSpectrogram: true });
  playhead.play(time);
}

/**
 * Goes to the next mention that is unsure, has no time or has only that of its utterance, wrapping
 * round at the end. `settled` has just been placed in the heard recording. Returns whether there
 * was such a mention.
 */
export function stepToUnsettled(
  workspace: Workspace,
  player: ExcerptPlayer,
  settled?: TextRange,
): boolean {
  const { view, selection, content, sound } = workspace;
  if (!sound) return false;
  const isSettled = (mark: Mark): boolean => !!settled && overlapsText(mark, settled);
  const open = view.hidden.filter((mark) =>
    isSettled(mark)
      ? mark.unsure?.some(({ trackId }) => trackId !== sound.id)
      : isUnsettled(workspace, mark),
  );
  const from =
    selection?.timed?.kind === 'region' ? selection.timed.mention : selection?.ranges?.[0];
  const { compare } = indexOf(content);
  const next = open.find((mark) => !from || compare(mark, from) > 0) ?? open[0];
  if (next) present(workspace, player, next, isSettled(next) ? sound.id : undefined);
  return !!next;
}
