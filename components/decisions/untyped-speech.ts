// Working through the speech that nobody typed.
import type { Verdict } from '@/lib/model/decision';
import { contains } from '@/lib/model/range';
import { withMargin } from '@/lib/plan/timing';
import type { Workspace } from '../workspace/context';
import { isOpenSpeech, type OpenSpeech } from '../workspace/open-speech';

export function playSpeech({ select, hear, playhead }: Workspace, speech: OpenSpeech): void {
  select(speech.id);
  hear(speech.trackId);
  playhead.play(speech);
}

/** Plays the next stretch after the selection or the playhead, going round at the end. */
export function stepToUntyped(workspace: Workspace, open = workspace.openSpeech): boolean {
  const { selection, playhead } = workspace;
  const from = selection?.timed && isOpenSpeech(selection.timed) ? selection.timed : undefined;
  const next =
    open.find(({ start, end }) => (from ? start > from.start : end > playhead.time)) ?? open[0];
  if (next) playSpeech(workspace, next);
  return !!next;
}

/** Silences a stretch, or notes that it was listened to and can stay, and goes on to the next. */
export function settleSpeech(workspace: Workspace, speech: OpenSpeech, verdict: Verdict): void {
  const { session, projectData, openSpeech, playhead, select } = workspace;
  const { start, end, heardIn } = speech;
  const region = { kind: 'region', verdict, start, end, heardIn } as const;
  const silence = withMargin({ basis: 'aligned', time: speech }, projectData.scheme);
  const [made] = session.decide([
    verdict === 'hide' ? { ...region, ...silence, sound: 'silence' } : region,
  ]);
  const others = openSpeech.filter((each) => !contains(made!, each));
  if (stepToUntyped(workspace, others)) return;
  playhead.pause();
  select(made!.id);
}
