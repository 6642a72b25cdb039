// What is still in doubt about when a document's hidden mentions are spoken.
import { isSpoken } from '@/lib/align/spoken';
import { groupBy } from '@/lib/model/group-by';
import { overlaps, shifted } from '@/lib/model/range';
import type { Finding, FindingKind, Place } from '@/lib/model/release';
import { indexOf } from '@/lib/model/segment-index';
import { counted } from '@/lib/text/plural';
import { allTracksOf, type ReleaseDocument, type ReleaseTrack } from '../document';
import { finding, textPlace, timePlace } from './finding';

export function untimedMessage(fileName: string, count: number): string {
  return `${fileName}: ${counted(count, 'hidden mention')} with no time, which may still be heard.`;
}

/**
 * Reports a recording that has no word times. The check cannot listen for the hidden words in it,
 * though it may well have them.
 */
function unalignedFindings(document: ReleaseDocument, track: ReleaseTrack): Finding[] {
  const { id, fileName, content, plan, recordings } = document;
  const alignment = recordings?.find((each) => each.id === track.id)?.alignment;
  // A camera that recorded only the room's hiss speaks no name.
  if (alignment && (alignment.fits || alignment.untyped.length === 0)) return [];
  if (!plan.spans.some(({ segmentId }) => isSpoken(indexOf(content).get(segmentId)!))) return [];
  const message = alignment
    ? `The words of ${fileName} were not found in ${track.fileName}, so hidden ones may be heard anywhere in it.`
    : `${track.fileName} is not aligned with ${fileName}, so Sotto cannot listen for the hidden words.`;
  return [finding('unaligned', id, message)];
}

export function timingFindings(document: ReleaseDocument): Finding[] {
  const { id, fileName, content, plan, tracks } = document;
  const sounds = tracks.filter(({ hasSound }) => hasSound);
  if (sounds.length === 0) return [];
  const listing = (kind: FindingKind, message: string, places: readonly Place[]): Finding[] =>
    places.length > 0 ? [finding(kind, id, message, places)] : [];
  // A plan that an earlier version froze lacks these lists, and a release may leave recordings out.
  const inSounds = <T extends { trackId: string }>(items: readonly T[] = []): T[] =>
    items.filter(({ trackId }) => sounds.some((track) => track.id === trackId));
  const untyped = inSounds(plan.untyped);
  // A mention is listed once, however many recordings are unsure of it.
  const unsure = Array.from(
    groupBy(inSounds(plan.unsure), ({ segmentId, start }) => `${start} ${segmentId}`).values(),
    ([first]) => first!,
  );
  const allSounds = allTracksOf(document).filter(({ hasSound }) => hasSound);
  const outside = plan.regions.filter((region) =>
    allSounds.every(
      ({ offset, duration }) => !overlaps(shifted(region, offset), { start: 0, end: duration }),
    ),
  );
  return [
    ...sounds.flatMap((track) => unalignedFindings(document, track)),
    // One finding for each mention, so that waiving a title which nobody said does not waive a
    // spoken name.
    ...plan.untimed.map((span) =>
      finding('untimed', id, untimedMessage(fileName, 1), [textPlace(content, span)]),
    ),
    ...listing(
      'unsure',
      `${fileName}: ${counted(unsure.length, 'hidden mention')} at an unsure place that nobody has listened to.`,
      unsure.map((span) => textPlace(content, span)),
    ),
    ...listing(
      'untyped',
      `${fileName}: ${counted(untyped.length, 'stretch', 'stretches')} of sound that nobody typed, in which a name may be spoken.`,
      untyped.map((stretch) => timePlace(stretch)),
    ),
    ...listing(
      'outside',
      `${fileName}: ${counted(outside.length, 'region')} outside its recordings, which may be the wrong ones.`,
      outside.map((each) => timePlace(each)),
    ),
  ];
}
