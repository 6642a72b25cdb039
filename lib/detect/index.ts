import { groupBy } from '@/lib/model/group-by';
import type { Proposal } from '@/lib/model/mention';
import { byPosition } from '@/lib/model/range';
import type { Segment } from '@/lib/model/segment';
import { fieldRecogniser } from './fields';
import { nameListRecogniser } from './name-list';
import { patternRecogniser } from './patterns';
import type { DetectSettings, LoadAsset } from './recogniser';

export interface Detector {
  /** What the user should know, such as that the language has no model. */
  notices: string[];
  /** The proposals for one document, in its order. They do not overlap. */
  detect(segments: readonly Segment[]): Promise<Proposal[]>;
}

function withoutOverlaps(proposals: readonly Proposal[]): Proposal[] {
  const settled: Proposal[] = [];
  for (const proposal of proposals.toSorted(byPosition)) {
    const last = settled.at(-1);
    if (last && proposal.start < last.end) last.end = Math.max(last.end, proposal.end);
    else settled.push({ ...proposal });
  }
  return settled;
}

export const createDetector: (
  settings: DetectSettings,
  loadAsset: LoadAsset,
) => Promise<Detector> = async ({ names }) => {
  const recognisers = [nameListRecogniser(names), fieldRecogniser, patternRecogniser];
  return {
    notices: [],
    async detect(segments) {
      const found = await Promise.all(recognisers.map((each) => each.recognise(segments)));
      const bySegment = groupBy(found.flat(), ({ segmentId }) => segmentId);
      return segments.flatMap(({ id }) => withoutOverlaps(bySegment.get(id) ?? []));
    },
  };
};
