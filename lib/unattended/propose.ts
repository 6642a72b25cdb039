import type { Detector } from '@/lib/detect';
import type { DetectSettings } from '@/lib/detect/recogniser';
import type { LoadAsset } from '@/lib/model/assets';
import { InputError } from '@/lib/model/errors';
import { groupBy } from '@/lib/model/group-by';
import type { Proposal } from '@/lib/model/mention';
import type { Segment } from '@/lib/model/segment';

export type QuotedProposal = Omit<Proposal, 'segmentId'> & { text: string };

/** Nobody reviews the result, so it must not go on with a recogniser missing. */
export async function completeDetector(
  settings: DetectSettings,
  loadAsset: LoadAsset,
): Promise<Detector> {
  const { createDetector } = await import('@/lib/detect');
  const detector = await createDetector(settings, loadAsset);
  if (detector.failures.length > 0) throw new InputError(detector.failures.join('\n'));
  return detector;
}

/** For each of a document's segments, its proposals with their words. */
export async function proposalsBySegment(
  detector: Detector,
  segments: readonly Segment[],
): Promise<QuotedProposal[][]> {
  const bySegment = groupBy(await detector.detect(segments), ({ segmentId }) => segmentId);
  return segments.map(({ id, text }) =>
    (bySegment.get(id) ?? []).map(({ segmentId, start, end, ...rest }) => {
      return { start, end, text: text.slice(start, end), ...rest };
    }),
  );
}
