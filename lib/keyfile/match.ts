// Turns the rows of a team's keyfile into decisions.
import type { Category } from '@/lib/model/category';
import { groupBy } from '@/lib/model/group-by';
import type { Mention } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { timeOf } from '@/lib/plan/file-times';
import { splitExtension } from '@/lib/pseudonyms/file-names';
import { fold, partsOf } from '@/lib/text/words';
import { finderForRow, type RowMatch } from './passage';
import type { ChangeRow } from './read';

export interface ImportTarget {
  id: string;
  fileName: string;
  content: Content;
}

type ImportedMention = Mention & { replacement?: string };

export interface KeyfileMatch {
  /** By document id. */
  mentions: Map<string, ImportedMention[]>;
  matched: number;
  unmatched: { row: ChangeRow; reason: string }[];
}

type Candidate = RowMatch & { documentId: string };

const SECONDS_A_DAY = 86_400;
/** Teams name their categories freely, and in their own language. */
const CATEGORY_WORDS: [RegExp, Category][] = [
  [/famil|perhe|семь/, 'family'],
  [/date|datum|year|année|jahr|vuosi|дата|год/, 'date'],
  [/place|location|city|lieu|ville|^ort|paikka|место/, 'place'],
  [/organi[sz]ation|employ|company|entreprise|firma/, 'organisation'],
  [/^(?:person|name|nom|prénom|nimi|имя)/, 'person'],
  [/^(?:[aâ]ge|alter|ikä|возраст)$/, 'age'],
  [/health|santé|gesundheit|terveys|здоров/, 'health'],
  [/job|profession|métier|beruf|ammatti|професси/, 'occupation'],
];

function categoryOf({ category = '' }: ChangeRow, known: readonly Category[]): Category {
  const word = fold(category);
  if (known.includes(word)) return word;
  return CATEGORY_WORDS.find(([pattern]) => pattern.test(word))?.[1] ?? 'other';
}

/** A clock time, or the fraction of a day that a spreadsheet stores for one. */
function secondsOf(time = ''): number | undefined {
  if (/^\d+(?::\d\d){1,2}(?:[.,]\d+)?$/.test(time)) {
    return time
      .replace(',', '.')
      .split(':')
      .reduce((sum, part) => sum * 60 + Number(part), 0);
  }
  const number = time ? Number(time) : NaN;
  if (Number.isNaN(number)) return undefined;
  return number < 1 ? number * SECONDS_A_DAY : number;
}

/** `1` means `01_Lila.docx`. A row that names no document that is known may be in any. */
function documentsFor(
  { document = '' }: ChangeRow,
  all: readonly ImportTarget[],
): readonly ImportTarget[] {
  const wanted = fold(document);
  const stemOf = ({ fileName }: ImportTarget): string => fold(splitExtension(fileName).stem);
  const named = all.filter((each) => [fold(each.fileName), stemOf(each)].includes(wanted));
  const numbered = all.filter(({ fileName }) =>
    partsOf(splitExtension(fileName).stem).some(({ start, end }) => {
      return /^\d+$/.test(wanted) && Number(fileName.slice(start, end)) === Number(wanted);
    }),
  );
  return [named, numbered].find(({ length }) => length > 0) ?? all;
}

/** Speaker, tier and time only choose between passages, since people note them loosely. */
function likeliest(candidates: Candidate[], { speaker, tier, time }: ChangeRow): Candidate[] {
  const seconds = secondsOf(time);
  const distances: ((candidate: Candidate) => number)[] = [
    ({ segment }) => Number(!!tier && segment.tier !== tier),
    ({ segment }) => Number(!!speaker && fold(segment.speaker ?? '') !== fold(speaker)),
    ({ segment, changes }) => {
      const spoken = timeOf(segment, changes[0]!);
      if (seconds === undefined) return 0;
      return spoken ? Math.abs(spoken.start - seconds) : Infinity;
    },
  ];
  return distances.reduce((left, distanceOf) => {
    const least = left.reduce((min, each) => Math.min(min, distanceOf(each)), Infinity);
    return left.filter((each) => distanceOf(each) === least);
  }, candidates);
}

function passagesFor(row: ChangeRow, documents: readonly ImportTarget[]): Candidate[] | string {
  const find = finderForRow(row);
  if (typeof find === 'string') return find;
  const searched = documentsFor(row, documents);
  const found = searched.flatMap(({ id, content }) =>
    find(content).map((passage) => ({ ...passage, documentId: id })),
  );
  if (found.length === 0) {
    const where = searched.length === 1 ? `not in ${searched[0]!.fileName}` : 'in no document';
    return `${row.original && !row.before ? 'Its original' : 'Its sentence'} is ${where}.`;
  }
  const best = likeliest(found, row);
  // A row without its original is placed by the words around it, which may fit unrelated passages.
  // A row with one hides the same words in each.
  if (!row.original && best.length > 1) return `Its sentence fits ${best.length} passages.`;
  return best;
}

/**
 * `categories` are the project's. A row's category that is not among them becomes the nearest one,
 * or `other`.
 */
export function matchKeyfile(
  rows: readonly ChangeRow[],
  documents: readonly ImportTarget[],
  categories: readonly Category[],
): KeyfileMatch {
  const drafts = new Map<
    string,
    { documentId: string; mention: ImportedMention; isTaken: boolean }
  >();
  const keyOf = (
    { documentId }: Candidate,
    { segmentId, start, end }: RowMatch['changes'][number],
  ) => JSON.stringify([documentId, segmentId, start, end]);
  const unmatched: KeyfileMatch['unmatched'] = [];
  for (const row of rows) {
    const passages = passagesFor(row, documents);
    if (typeof passages === 'string') {
      unmatched.push({ row, reason: passages });
      continue;
    }
    // Equal rows take equal passages in turn. Those left over are hidden too, to be on the safe side.
    const free = passages.filter((each) => !drafts.get(keyOf(each, each.changes[0]!))?.isTaken);
    const category = categoryOf(row, categories);
    for (const passage of free) {
      for (const { replacement, ...range } of passage.changes) {
        const mention = { ...range, category, ...(replacement !== undefined && { replacement }) };
        const { documentId } = passage;
        drafts.set(keyOf(passage, range), { documentId, mention, isTaken: passage === free[0] });
      }
    }
  }
  const byDocument = groupBy(drafts.values(), ({ documentId }) => documentId);
  return {
    mentions: new Map(
      Array.from(byDocument, ([id, own]) => [id, own.map(({ mention }) => mention)]),
    ),
    matched: rows.length - unmatched.length,
    unmatched,
  };
}
