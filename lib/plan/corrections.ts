// A correction's text becomes a segment of its own, so it is searched and decided like any other.
import { replaced } from '@/lib/formats/patch/pieces';
import type { CorrectionDecision, Decision } from '@/lib/model/decision';
import { groupBy } from '@/lib/model/group-by';
import { type Edit, overlapsText, rangeOf, type TextRange } from '@/lib/model/mention';
import { contains, overlaps } from '@/lib/model/range';
import type { Content, Segment } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { ofKind } from './effective-decisions';
import { timeOf } from './file-times';

const latest = new WeakMap<Content, { key: string; corrected: Content }>();

/** Of corrections that overlap, the same one counts on every device. */
function inForce(content: Content, effective: readonly Decision[]): CorrectionDecision[] {
  const chosen: CorrectionDecision[] = [];
  for (const each of ofKind(effective, 'correction', 'hide').sort((a, b) =>
    a.id < b.id ? -1 : 1,
  )) {
    const fits =
      each.start < each.end && each.end <= (indexOf(content).get(each.segmentId)?.text.length ?? 0);
    if (fits && !chosen.some((other) => overlapsText(other, each))) chosen.push(each);
  }
  return chosen;
}

/** The content with each correction after its segment. The same object while they stay the same. */
export function withCorrections(content: Content, effective: readonly Decision[]): Content {
  const corrections = inForce(content, effective);
  if (corrections.length === 0) return content;
  const key = corrections.map(({ id }) => id).join();
  const known = latest.get(content);
  if (known?.key === key) return known.corrected;
  const bySegment = groupBy(
    corrections.sort(indexOf(content).compare),
    ({ segmentId }) => segmentId,
  );
  const segments = content.segments.flatMap((segment): Segment[] => [
    segment,
    ...(bySegment.get(segment.id) ?? []).map((correction) => ({
      id: `correction:${correction.id}`,
      text: correction.text,
      tier: 'Correction',
      time: timeOf(segment, correction),
      hidden: segment.hidden,
      corrects: rangeOf(correction),
    })),
  ]);
  const corrected = { ...content, segments };
  latest.set(content, { key, corrected });
  return corrected;
}

export function withoutCorrections(content: Content): Content {
  return { ...content, segments: content.segments.filter(({ corrects }) => !corrects) };
}

/**
 * Whether a correction takes the place of its words, given the edits in it and those in the segment
 * that it corrects. One with fewer edits than those words might spell out what they hide.
 */
export function isApplied(
  corrects: TextRange,
  inside: readonly TextRange[],
  around: readonly TextRange[],
): boolean {
  const covered = around.filter((edit) => overlaps(edit, corrects));
  return inside.length >= covered.length && covered.every((edit) => contains(corrects, edit));
}

/** The edits for the source: each correction that is applied takes its place, with its own edits made. */
export function foldCorrections(content: Content, edits: readonly Edit[]): Edit[] {
  const bySegment = groupBy(edits, ({ segmentId }) => segmentId);
  for (const { id, text, corrects } of content.segments) {
    if (!corrects) continue;
    const inside = bySegment.get(id) ?? [];
    bySegment.delete(id);
    const around = bySegment.get(corrects.segmentId) ?? [];
    if (!isApplied(corrects, inside, around)) continue;
    bySegment.set(corrects.segmentId, [
      ...around.filter((edit) => !overlaps(edit, corrects)),
      { ...corrects, replacement: replaced(text, inside) },
    ]);
  }
  return [...bySegment.values()].flat().sort(indexOf(content).compare);
}
