import type { PlannedRegion, UntypedSpeech } from '@/lib/model/plan';
import { type Range, shifted, unionOf, without } from '@/lib/model/range';
import type { AlignedRecording } from '@/lib/model/word-times';
import { holdingFor } from './regions';
import { fits } from './timing';

/** Two recordings' edges of one stretch differ by less than this, and no name is as short. */
const MIN_REST_SECONDS = 0.15;

/**
 * Speech that nobody typed, and so nobody has searched for names, as far as it is neither replaced
 * by one of `regions` nor among the stretches that someone has listened to and `kept`.
 */
export function openUntypedSpeech(
  recordings: readonly AlignedRecording[],
  regions: readonly PlannedRegion[],
  kept: readonly Range[],
): UntypedSpeech[] {
  return recordings
    .filter(fits)
    .flatMap(({ id: trackId, offset, alignment }) => {
      if (alignment.untyped.length === 0) return [];
      const settled = unionOf([...holdingFor(regions, trackId), ...kept]);
      return alignment.untyped.flatMap((stretch) => {
        const whole = shifted(stretch, -offset);
        const shortest = Math.min(MIN_REST_SECONDS, whole.end - whole.start);
        return without(whole, settled)
          .filter(({ start, end }) => end - start >= shortest)
          .map((rest) => ({ ...rest, trackId }));
      });
    })
    .sort((a, b) => a.start - b.start);
}
