// Sentences that hold no personal data, for a dictionary's examples.
import { csvFile } from '@/lib/formats/tables/write';
import { groupBy } from '@/lib/model/group-by';
import type { TextRange } from '@/lib/model/mention';
import type { Range } from '@/lib/model/range';
import { overlapFinder } from '@/lib/text/search';
import { wordsOf } from '@/lib/text/words';
import type { ReleaseDocument } from './document';

const MIN_WORDS = 3;
const SENTENCES = new Intl.Segmenter('und', { granularity: 'sentence' });
/** Text is segmented in stretches, since the segmenter slows down with the length of its input. */
const STRETCH = /[^]{1,5000}(?:\s|$)|[^]{1,5000}/g;

export function sentencesOf(text: string): Range[] {
  return [...text.matchAll(STRETCH)].flatMap((stretch) =>
    Array.from(SENTENCES.segment(stretch[0]), ({ index, segment }) => {
      const start = stretch.index + index;
      return { start, end: start + segment.length };
    }),
  );
}

function cleanSentences({
  content,
  edits,
  layers,
  rulings,
  proposals = [],
}: ReleaseDocument): string[][] {
  const decided = [...layers.flatMap(({ decisions }) => decisions), ...rulings].filter(
    (each) => each.kind === 'mention' || each.kind === 'correction',
  );
  const markedAt = overlapFinder<TextRange>([...edits, ...proposals, ...decided]);
  const isClean = (segmentId: string, range: Range): boolean =>
    markedAt({ segmentId, ...range }).length === 0;
  const translations = groupBy(
    content.segments.filter(({ role }) => role === 'translation'),
    ({ parentId }) => parentId,
  );
  return content.segments
    .filter(({ hidden, corrects, role }) => !hidden && !corrects && !role)
    .flatMap(({ id, text }) => {
      const translated = translations.get(id) ?? [];
      if (!translated.every((each) => isClean(each.id, { start: 0, end: each.text.length })))
        return [];
      // A translation belongs to the whole segment, so a translated segment is not split into
      // sentences.
      const ranges = translated.length > 0 ? [{ start: 0, end: text.length }] : sentencesOf(text);
      return ranges
        .filter((range) => isClean(id, range))
        .map(({ start, end }) => text.slice(start, end).replace(/\s+/g, ' ').trim())
        .filter((sentence) => wordsOf(sentence).length >= MIN_WORDS)
        .map((sentence) => [sentence, translated.map((each) => each.text).join(' / ')]);
    });
}

/**
 * Leaves out every sentence in which anything was proposed or decided, kept or not. The rest are
 * sorted and name no speaker or document, so that they tell no story.
 */
export class SentenceList {
  /** Each row as one text, which takes a fraction of the memory. */
  private readonly rows = new Set<string>();

  add(document: ReleaseDocument): void {
    for (const row of cleanSentences(document)) this.rows.add(row.join('\t'));
  }

  toCsv(): Uint8Array {
    return csvFile(this.table());
  }

  private *table(): Generator<string[]> {
    yield ['sentence', 'translation'];
    // A sentence has no tab, but its translation may.
    for (const row of [...this.rows].sort()) yield row.split(/\t([^]*)/, 2);
  }
}
