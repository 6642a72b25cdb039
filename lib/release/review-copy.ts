// What reviewers read of a rendered transcript, and where each passage came from.
import { replaced } from '@/lib/formats/patch/pieces';
import { groupBy } from '@/lib/model/group-by';
import type { Edit, TextRange } from '@/lib/model/mention';
import { type Range, unionOf } from '@/lib/model/range';
import type { Passage } from '@/lib/model/review';
import type { Segment } from '@/lib/model/segment';
import { isPiece } from '@/lib/model/tiers';
import { foldCorrections } from '@/lib/plan/corrections';
import type { TrackPlan } from '@/lib/video/io/render';
import type { ReleaseDocument } from './document';
import { labelOf } from './read-back';
import { sentencesOf } from './sentences';

/** A longer segment is shown a sentence at a time, so that a tap can mark less than a page. */
const MAX_PASSAGE_CHARACTERS = 240;

/** An offset in the edited text as one in the original. Inside a replacement it goes to its `edge`. */
function beforeEdits(offset: number, edits: readonly Edit[], edge: keyof Range): number {
  let shift = 0;
  for (const edit of edits) {
    if (offset <= edit.start + shift) break;
    if (offset < edit.start + shift + edit.replacement.length) return edit[edge];
    shift += edit.replacement.length - (edit.end - edit.start);
  }
  return offset - shift;
}

/**
 * `rendered` was read back from the rendered file, where ids may have changed. So segments are
 * matched with their originals by text first, and then by id.
 */
export function passagesOf(
  { content, edits }: Pick<ReleaseDocument, 'content' | 'edits'>,
  rendered: readonly Segment[],
): { passages: Passage[]; origins: (TextRange | null)[] } {
  const editsIn = groupBy(foldCorrections(content, edits), ({ segmentId }) => segmentId);
  const originals = new Map(content.segments.map((segment) => [segment.id, segment]));
  const byText = groupBy(
    content.segments.filter(({ corrects }) => !corrects),
    ({ id, text }) => replaced(text, editsIn.get(id) ?? []).trim(),
  );
  const passages: Passage[] = [];
  const origins: (TextRange | null)[] = [];
  for (const segment of rendered) {
    const { id, text, time, hidden, parentId } = segment;
    const alike = byText.get(text.trim());
    const [same] =
      alike?.splice(
        Math.max(
          0,
          alike.findIndex((each) => each.id === id),
        ),
        1,
      ) ?? [];
    if (isPiece(segment) || !text.trim() || (hidden && segment.role === 'tag')) continue;
    const original = same ?? originals.get(id);
    const own = editsIn.get(original?.id ?? '') ?? [];
    const ranges =
      text.length > MAX_PASSAGE_CHARACTERS ? sentencesOf(text) : [{ start: 0, end: text.length }];
    for (const { start, end } of ranges.filter((range) =>
      text.slice(range.start, range.end).trim(),
    )) {
      const kind = hidden ? 'hidden' : parentId ? 'dependent' : undefined;
      passages.push({
        label: start === 0 ? labelOf(segment) : '',
        text: text.slice(start, end),
        time,
        kind,
      });
      origins.push(
        original
          ? {
              segmentId: original.id,
              start: same ? beforeEdits(start, own, 'start') : 0,
              end: Math.min(
                original.text.length,
                same && end < text.length ? beforeEdits(end, own, 'end') : Infinity,
              ),
            }
          : null,
      );
    }
  }
  return { passages, origins };
}

/** Flags what is new. The old words are never shown, since they may be what someone objected to. */
export function withChanges(passages: readonly Passage[], earlier: readonly Passage[]): Passage[] {
  const keyOf = ({ label, text }: Passage): string => `${label}\n${text}`;
  const unused = groupBy(earlier, keyOf);
  return passages.map((passage) =>
    unused.get(keyOf(passage))?.pop() ? passage : { ...passage, changed: true },
  );
}

/** The times at which two renderings of a track differ. */
export function changedTimes(plan: TrackPlan, earlier: TrackPlan): Range[] {
  const keyed = ({ regions, masks }: TrackPlan): Map<string, Range> =>
    new Map<string, Range>([
      ...regions.map(
        (each) => [JSON.stringify([each.start, each.end, each.sound ?? 'hum']), each] as const,
      ),
      ...masks.map(
        (each) => [JSON.stringify([each.start, each.end, each.keyframes]), each] as const,
      ),
    ]);
  const [now, before] = [keyed(plan), keyed(earlier)];
  return unionOf(
    [...now, ...before].flatMap(([key, range]) => (now.has(key) && before.has(key) ? [] : range)),
  );
}
