import type { SharedWork } from '@/lib/collab/session-state';
import type { Decision } from '@/lib/model/decision';
import type { AlignedRecording } from '@/lib/model/word-times';
import { withCurrentOffsets } from '@/lib/plan/offsets';

/**
 * Gives the team's work with its regions on the timeline as it is now. The page tells decisions
 * apart by identity, so the same one always comes out as the same object.
 */
export function currentWorkFor(
  recordings: readonly AlignedRecording[],
): (work: SharedWork) => SharedWork {
  const regions = new WeakMap<Decision, Decision>();
  const works = new WeakMap<SharedWork, SharedWork>();
  function current<D extends Decision>(decision: D): D {
    if (decision.kind !== 'region') return decision;
    if (!regions.has(decision)) regions.set(decision, withCurrentOffsets(decision, recordings));
    return regions.get(decision) as D;
  }
  return (work) => {
    if (!works.has(work)) {
      const layers = work.layers.map((each) => ({
        ...each,
        decisions: each.decisions.map(current),
      }));
      works.set(work, { ...work, layers, rulings: work.rulings.map(current) });
    }
    return works.get(work)!;
  };
}
