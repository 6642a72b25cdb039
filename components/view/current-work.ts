import type { SharedWork } from '@/lib/collab/session-state';
import type { Decision } from '@/lib/model/decision';
import type { Content } from '@/lib/model/segment';
import type { AlignedRecording } from '@/lib/model/word-times';
import { placedIn } from '@/lib/plan/anchors';
import { withCorrections } from '@/lib/plan/corrections';
import { withCurrentOffsets } from '@/lib/plan/offsets';
import { effectiveDecisions } from '@/lib/plan/effective-decisions';
import { memoisedFor } from '@/lib/model/memoised';

/**
 * Gives the team's work with each decision where it now lies: a region on the timeline as it is
 * now, and one in a correction on that correction's present words. The page tells decisions apart
 * by identity, so the same one comes out as the same object for as long as it stays in its place.
 */
export function currentWorkFor(
  source: Content,
  recordings: readonly AlignedRecording[],
): (work: SharedWork) => SharedWork {
  const timed = memoisedFor((region: Decision) => withCurrentOffsets(region, recordings));
  const placerFor = memoisedFor((content: Content) =>
    memoisedFor((decision: Decision) => placedIn(content, decision)),
  );
  return memoisedFor((work: SharedWork) => {
    const placed = placerFor(
      withCorrections(source, effectiveDecisions(work.layers, work.rulings)),
    );
    const current = <D extends Decision>(decision: D): D =>
      placed(decision.kind === 'region' ? timed(decision) : decision) as D;
    const layers = work.layers.map((each) => ({ ...each, decisions: each.decisions.map(current) }));
    return { ...work, layers, rulings: work.rulings.map(current) };
  });
}
