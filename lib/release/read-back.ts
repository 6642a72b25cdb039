// A rendered transcript as someone who opens the file finds it.
import { readSource } from '@/lib/formats';
import type { Segment } from '@/lib/model/segment';
import { isPiece } from '@/lib/model/tiers';
import type { NamedDocument } from './document';

export async function readBack(
  { sourceName, source }: NamedDocument,
  bytes: Uint8Array,
): Promise<Segment[]> {
  return (await readSource(sourceName, bytes, { encoding: source?.encoding })).segments;
}

/** Says who speaks, or which tier a dependent line is on. */
export function labelOf({ speaker, tier, parentId, hidden }: Segment): string {
  return parentId || hidden ? tier : (speaker ?? '');
}

/** The running text and its translations, a line a segment. */
export function plainText(segments: readonly Segment[]): string {
  return segments
    .filter((segment) => !segment.hidden && !isPiece(segment) && segment.text.trim())
    .map(
      (segment) =>
        `${segment.parentId ? '\t' : ''}${labelOf(segment) && `${labelOf(segment)}: `}${segment.text}\n`,
    )
    .join('');
}
