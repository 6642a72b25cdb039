// The words of an edited transcript, with the times that were found for the original's.
import { groupBy } from '@/lib/model/group-by';
import type { Edit } from '@/lib/model/mention';
import { byPosition, extentOf, type Range, shifted } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import type { WordTime } from '@/lib/model/word-times';
import { replaced } from '../patch/pieces';
import { EditedContent } from './edited';
import type { TierWord } from './word-tier';

/** Words and edits that overlap, and so cannot be told apart once the edits are made. */
interface Run extends Range {
  times: Range[];
  edits: Edit[];
}

function runsOf(words: readonly WordTime[], edits: readonly Edit[]): Run[] {
  const runs: Run[] = [];
  for (const part of [...words, ...edits].sort(byPosition)) {
    const { start, end } = part;
    if (start >= (runs.at(-1)?.end ?? 0)) runs.push({ start, end, times: [], edits: [] });
    const run = runs.at(-1)!;
    run.end = Math.max(run.end, end);
    if ('replacement' in part) run.edits.push(part);
    else if (part.time) run.times.push(part.time);
  }
  return runs;
}

/**
 * Each word is a piece of the edited text, so it shows nothing that the edited transcript does not.
 * A replacement is one word, with the time of all that it replaces.
 */
export function timedWords(
  content: Content,
  edits: readonly Edit[],
  words: readonly WordTime[],
): TierWord[] {
  const edited = new EditedContent(content, edits);
  const bySegment = groupBy(words, ({ segmentId }) => segmentId);
  return content.segments.flatMap((segment) =>
    runsOf(bySegment.get(segment.id) ?? [], edited.editsOf(segment)).flatMap((run) => {
      const inside = run.edits.map((edit) => ({ ...edit, ...shifted(edit, -run.start) }));
      const text = replaced(segment.text.slice(run.start, run.end), inside).trim();
      if (!text || run.times.length === 0) return [];
      return { text, speaker: edited.speakerOf(segment), ...extentOf(run.times) };
    }),
  );
}
