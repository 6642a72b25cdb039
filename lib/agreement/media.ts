/** Agreement on what is hummed, withheld and masked. */
import { groupBy } from '@/lib/model/group-by';
import { type Range, unionOf } from '@/lib/model/range';
import { maskOverlap } from '@/lib/video/mask-overlap';
import { type Counts, estimate } from './bootstrap';
import { type Figure, type Figures, NOTHING_MARKED } from './figure';
import type { AnnotatedDocument } from './input';
import { pairsOf } from './marking';
import { unitizingAlpha, unitizingDisagreements } from './unitizing';

export type MaskMeasure = 'maskTime' | 'maskArea' | 'maskVolume';

export interface MediaAgreement {
  regions: Figures<'timeAlpha'>;
  withheld: Figures<'timeAlpha'>;
  masks: Figures<MaskMeasure>;
}

const STEPS_PER_SECOND = 100;

function ownOf<T>(byAnnotator: Record<string, T[]> | undefined, name: string): T[] {
  return byAnnotator && Object.hasOwn(byAnnotator, name) ? byAnnotator[name]! : [];
}

function measureTime(
  documents: readonly AnnotatedDocument[],
  field: 'regions' | 'withheld',
): Figures<'timeAlpha'> {
  const continua = documents.flatMap((document) => {
    const length = Math.round((document.duration ?? 0) * STEPS_PER_SECOND);
    const stepOf = (seconds: number): number =>
      Math.min(length, Math.max(0, Math.round(seconds * STEPS_PER_SECOND)));
    const unitsOf = (name: string): Range[] =>
      unionOf(
        ownOf(document[field], name)
          .map(({ start, end }) => ({ start: stepOf(start), end: stepOf(end) }))
          .filter(({ start, end }) => start < end),
      );
    const names = Object.keys(document.annotators);
    return length > 0 ? { length, units: new Map(names.map((name) => [name, unitsOf(name)])) } : [];
  });
  return estimate(
    ['timeAlpha'],
    unitizingDisagreements(continua).map((each) => Float64Array.from(each)),
    ([observed = 0, expected = 0]) => ({ timeAlpha: unitizingAlpha(observed, expected) }),
    { reason: 'None of the documents that were compared has a recording.' },
  );
}

function maskCountsOf({ annotators, masks }: AnnotatedDocument): Counts {
  const counts = new Float64Array(5);
  const people = Object.keys(annotators).map((name) =>
    groupBy(ownOf(masks, name), ({ track }) => track),
  );
  for (const [a, b] of pairsOf(people)) {
    for (const track of new Set([...a.keys(), ...b.keys()])) {
      const { time, volume, eitherWhileBoth } = maskOverlap(a.get(track) ?? [], b.get(track) ?? []);
      [time.both, time.either, volume.both, volume.either, eitherWhileBoth].forEach(
        (value, at) => (counts[at]! += value),
      );
    }
  }
  return counts;
}

function shareOf(part: number, whole: number, lack: Figure = NOTHING_MARKED): Figure {
  return whole > 0 ? Math.min(1, part / whole) : lack;
}

/** `documents` each have two or more annotators. */
export function measureMedia(documents: readonly AnnotatedDocument[]): MediaAgreement {
  return {
    regions: measureTime(documents, 'regions'),
    withheld: measureTime(documents, 'withheld'),
    masks: estimate(
      ['maskTime', 'maskArea', 'maskVolume'],
      documents.map(maskCountsOf).filter(([, seconds]) => seconds! > 0),
      ([bothSeconds = 0, seconds = 0, both = 0, either = 0, eitherWhileBoth = 0]) => ({
        maskTime: shareOf(bothSeconds, seconds),
        maskArea: shareOf(both, eitherWhileBoth, {
          reason: 'No two people masked the same moment.',
        }),
        maskVolume: shareOf(both, either),
      }),
      { reason: 'Nobody drew a mask.' },
    ),
  };
}
