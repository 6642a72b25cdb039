import type { TextRange } from '@/lib/model/mention';
import { type Range, shifted } from '@/lib/model/range';
import type { Segment } from '@/lib/model/segment';
import type { FittingRecording } from '@/lib/plan/timing';
import { firstIndex } from '@/lib/text/search';

/** A word of one of the rows, at a time of the document. */
export interface RowWord extends TextRange {
  row: number;
  time: Range;
}

/** A word stays marked in the pause after it for this long, so that the mark does not flicker. */
const LINGER_SECONDS = 1;

/** The rows' words in the order in which they are spoken. The file's own word times come first. */
export function timedWordsOf(rows: readonly Segment[], source?: FittingRecording): RowWord[] {
  const inFile = rows.flatMap(({ id, words = [], parentId }, row) =>
    parentId ? [] : words.map((word) => ({ ...word, segmentId: id, row })),
  );
  const rowOf = new Map(rows.map(({ id }, row) => [id, row]));
  const aligned = (source?.alignment.words ?? []).flatMap(({ segmentId, start, end, time }) => {
    const row = rowOf.get(segmentId);
    if (!time || row === undefined || rows[row]!.words?.length) return [];
    return { segmentId, start, end, row, time: shifted(time, -source!.offset) };
  });
  return [...inFile, ...aligned].sort((a, b) => a.time.start - b.time.start);
}

/** The word that is being spoken, or has just been. */
export function wordAt(words: readonly RowWord[], now: number): RowWord | undefined {
  const word = words[firstIndex(words, ({ time }) => time.start > now) - 1];
  return word && now < word.time.end + LINGER_SECONDS ? word : undefined;
}
