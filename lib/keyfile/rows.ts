import { replaced } from '@/lib/formats/patch/pieces';
import { groupBy } from '@/lib/model/group-by';
import type { Edit, TextRange } from '@/lib/model/mention';
import type { Cause, HiddenSpan } from '@/lib/model/plan';
import type { Range } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { foldCorrections, isApplied } from '@/lib/plan/corrections';
import { timeOf } from '@/lib/plan/file-times';
import type { Replacement } from '@/lib/pseudonyms/replacement';
import { overlapFinder } from '@/lib/text/search';

const KEYFILE_COLUMNS = [
  'document',
  'time',
  'speaker',
  'category',
  'kind of edit',
  'original',
  'replacement',
  'sentence before',
  'sentence after',
  'tier',
  'released as',
] as const;

export interface KeyedDocument {
  fileName: string;
  releasedAs: string;
  content: Content;
  spans: readonly HiddenSpan[];
  /** One for each span, in the same order. */
  edits: readonly Replacement[];
}

/** The kind of edit of a correction's own row. It hides nothing. */
export const CORRECTED = 'corrected';

interface Change {
  /** The words that are replaced. */
  range: TextRange;
  /** The edit, which may also rewrite words that agree with them, such as an article. */
  edit: Edit;
  category: string;
  kind: string;
  replacement: string;
}

/** Speakers, tiers, file names and sentences are original text, or may hold some. */
const PUBLIC_COLUMNS = ['released as', 'time', 'category', 'kind of edit', 'replacement'] as const;
const CAUSES: Record<Cause, string> = {
  decision: '',
  repeat: ' as a repeat',
  link: ' as a dependent',
};
/** Unpunctuated speech has no sentences, so the context is cut at this length on each side. */
const MAX_CONTEXT_CHARACTERS = 200;
const SENTENCE_END = /(?<!(?:^|\P{L})\p{Lu}\p{L}{0,2})[.!?…]["”’»]?\s+/gu;

function clockOf(seconds: number | undefined): string {
  if (seconds === undefined) return '';
  return new Date(Math.max(0, Math.round(seconds * 1000))).toJSON()?.slice(11, 23) ?? '';
}

function sentenceAround(text: string, { start, end }: Range): Range {
  const from = Math.max(0, start - MAX_CONTEXT_CHARACTERS);
  const before = [...text.slice(from, start).matchAll(SENTENCE_END)].at(-1);
  const rest = text.slice(end, end + MAX_CONTEXT_CHARACTERS);
  const [after] = rest.matchAll(SENTENCE_END);
  return {
    start: before ? from + before.index + before[0].length : from,
    end: end + (after ? after.index + after[0].trimEnd().length : rest.length),
  };
}

/**
 * What the released text has, in its order. A correction that is applied comes with the changes in
 * it, in place of those in its old words. Nothing comes of one that is left out.
 */
function changesIn({ content, spans, edits }: KeyedDocument): Change[] {
  const { get, compare } = indexOf(content);
  const all = spans.map((span, position): Change => {
    const edit = edits[position]!;
    const [kind, replacement] = [edit.kind + CAUSES[span.cause], edit.wording ?? edit.replacement];
    return { range: span, edit, category: span.entity.category, kind, replacement };
  });
  const bySegment = groupBy(all, ({ range }) => range.segmentId);
  const editsIn = (id: string): Edit[] => (bySegment.get(id) ?? []).map(({ edit }) => edit);
  const applied = content.segments.flatMap(({ id, text, corrects }) => {
    if (!corrects || !isApplied(corrects, editsIn(id), editsIn(corrects.segmentId))) return [];
    const replacement = replaced(text, editsIn(id));
    const edit = { ...corrects, replacement };
    const own = { range: corrects, edit, category: '', kind: CORRECTED, replacement };
    return [[own, ...(bySegment.get(id) ?? [])]];
  });
  const correctedAt = overlapFinder(applied.map(([own]) => own!.range));
  const others = all
    .filter(({ edit }) => !get(edit.segmentId)!.corrects && correctedAt(edit).length === 0)
    .map((change) => [change]);
  return [...others, ...applied].sort(([a], [b]) => compare(a!.range, b!.range)).flat();
}

/** A row for each change, under a row of headings. It holds the originals: it is never released. */
export function keyfileRows(documents: readonly KeyedDocument[]): string[][] {
  const rows = documents.flatMap((document) => {
    const { fileName, releasedAs, content, edits } = document;
    const { get, textOf } = indexOf(content);
    const editsAt = overlapFinder([
      ...foldCorrections(content, edits),
      ...edits.filter(({ segmentId }) => get(segmentId)!.corrects),
    ]);
    return changesIn(document).map(({ range, edit: own, category, kind, replacement }) => {
      const segment = get(range.segmentId)!;
      const { start, end } = sentenceAround(segment.text, own);
      const sentence = segment.text.slice(start, end);
      const within = editsAt({ segmentId: segment.id, start, end }).map((edit) => ({
        ...edit,
        start: Math.max(0, edit.start - start),
        end: edit.end - start,
      }));
      return [
        fileName,
        clockOf(timeOf(segment, range)?.start),
        get(segment.corrects?.segmentId ?? segment.id)?.speaker ?? '',
        category,
        kind,
        textOf(range),
        replacement,
        sentence,
        replaced(sentence, within),
        segment.tier,
        releasedAs,
      ];
    });
  });
  return [[...KEYFILE_COLUMNS], ...rows];
}

/** The keyfile's public twin: the same rows, without any column of original text. */
export function changeRows(documents: readonly KeyedDocument[]): string[][] {
  const columns = PUBLIC_COLUMNS.map((column) => KEYFILE_COLUMNS.indexOf(column));
  const rows = keyfileRows(documents).map((row) => columns.map((at) => row[at]!));
  return [['document', ...PUBLIC_COLUMNS.slice(1)], ...rows.slice(1)];
}

/** Either table, made a document at a time, for thousands of documents. */
export function* rowByRow(
  rowsOf: typeof keyfileRows,
  documents: Iterable<KeyedDocument>,
): Generator<string[]> {
  yield* rowsOf([]);
  for (const document of documents) yield* rowsOf([document]).slice(1);
}
