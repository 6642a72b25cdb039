import type { Decision, RegionDecision } from '@/lib/model/decision';
import type { UntypedSpeech } from '@/lib/model/plan';
import { contains } from '@/lib/model/range';
import type { AlignedRecording } from '@/lib/model/word-times';

/**
 * Untyped speech in the shape of a region, so that it can be selected, hidden and kept like one.
 */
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
