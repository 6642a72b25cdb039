import type { Cause, HiddenSpan } from '@/lib/model/plan';
import type { Range } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { replaced } from '@/lib/formats/patch/pieces';
import { timeOf } from '@/lib/plan/file-times';
import { overlapFinder } from '@/lib/text/search';
import type { Replacement } from './pseudonymiser';

export const KEYFILE_COLUMNS = [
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

/** A row for each change, under a row of headings. It holds the originals: it is never released. */
export function keyfileRows(documents: readonly KeyedDocument[]): string[][] {
  const rows = documents.flatMap(({ fileName, releasedAs, content, spans, edits }) => {
    const editsAt = overlapFinder(edits);
    return spans.map((span, position) => {
      const segment = indexOf(content).get(span.segmentId)!;
      const own = edits[position]!;
      const { start, end } = sentenceAround(segment.text, own);
      const sentence = segment.text.slice(start, end);
      const within = editsAt({ segmentId: segment.id, start, end }).map((edit) => ({
        ...edit,
        start: Math.max(0, edit.start - start),
        end: edit.end - start,
      }));
      return [
        fileName,
        clockOf(timeOf(segment, span)?.start),
        segment.speaker ?? '',
        span.entity.category,
        own.kind + CAUSES[span.cause],
        segment.text.slice(span.start, span.end),
        own.wording ?? own.replacement,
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
