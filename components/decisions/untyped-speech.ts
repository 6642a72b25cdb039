// Working through the speech that nobody typed.
import type { Decision, RegionDecision, Verdict } from '@/lib/model/decision';
import type { UntypedSpeech } from '@/lib/model/plan';
import { contains } from '@/lib/model/range';
import type { AlignedRecording } from '@/lib/model/word-times';
import { withMargin } from '@/lib/plan/timing';
import type { Workspace } from '../workspace/context';

/** It has the form of a decision, so that one selects it, and hides or keeps, as with a region. */
export type OpenSpeech = RegionDecision & UntypedSpeech;

export function isOpenSpeech(timed: Decision): timed is OpenSpeech {
  return timed.kind === 'region' && 'trackId' in timed;
}

/** The plan's untyped speech, less what was decided since the worker made that plan. */
export function openSpeechIn(
  untyped: readonly UntypedSpeech[],
  effective: readonly Decision[],
  recordings: readonly AlignedRecording[],
): OpenSpeech[] {
  if (untyped.length === 0) return [];
  const decided = effective.filter((each) => each.kind === 'region' && !each.mention);
  return untyped
    .filter((speech) => !decided.some((region) => contains(region, speech)))
    .flatMap(({ trackId, start, end }): OpenSpeech | [] => {
      const recording = recordings.find(({ id }) => id === trackId);
      if (!recording) return [];
      return {
        ...{ kind: 'region', verdict: 'hide', id: `untyped ${trackId} ${start}`, at: 0 },
        ...{ trackId, start, end, heardIn: [{ trackId, offset: recording.offset }] },
      };
    });
}

export function playSpeech({ select, hear, playhead }: Workspace, speech: OpenSpeech): void {
  select(speech.id);
  hear(speech.trackId);
  playhead.play(speech);
}

/** Plays the next stretch after the selection or the playhead, going round at the end. */
export function stepToUntyped(workspace: Workspace, open = workspace.openSpeech): boolean {
  const { subject, playhead } = workspace;
  const from = subject?.timed && isOpenSpeech(subject.timed) ? subject.timed : undefined;
  const next =
    open.find(({ start, end }) => (from ? start > from.start : end > playhead.time)) ?? open[0];
  if (next) playSpeech(workspace, next);
  return !!next;
}

/** Silences a stretch, or notes that it was listened to and can stay, and goes on to the next. */
export function settleSpeech(workspace: Workspace, speech: OpenSpeech, verdict: Verdict): void {
  const { session, guidance, openSpeech, playhead, select } = workspace;
  const { start, end, heardIn } = speech;
  const region = { kind: 'region', verdict, start, end, heardIn } as const;
  const silence = withMargin({ basis: 'aligned', time: speech }, guidance.scheme);
  const [made] = session.decide([
    verdict === 'hide' ? { ...region, ...silence, sound: 'silence' } : region,
  ]);
  const others = openSpeech.filter((each) => !contains(made!, each));
  if (stepToUntyped(workspace, others)) return;
  playhead.pause();
  select(made!.id);
}
