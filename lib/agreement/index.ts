import { groupBy } from '@/lib/model/group-by';
import { fold } from '@/lib/text/words';
import { NOBODY_TO_COMPARE, published, sum, type Figures } from './figure';
import type { AgreementInput, AnnotatedDocument } from './input';
import { markingsOf, pairsOf, UNMARKED, type Marking } from './marking';
import { fleissKappa, nominalAlpha, tallyNominal, type NominalTally } from './nominal';
import { cohenKappa, spanF1, tallyPair, type PairTally } from './pairwise';
import { unitizingAlpha, unitizingDisagreement } from './unitizing';

export type { AgreementInput } from './input';

export type GroupMeasure = 'nominalAlpha' | 'fleissKappa' | 'unitizingAlpha';
export type PairMeasure = 'cohenKappa' | 'exactF1' | 'overlapF1';

/** Two people, over the documents that both annotated. */
export type PairScores = Figures<PairMeasure> & {
  annotators: [string, string];
  documents: number;
  words: number;
};

export type Scores = Figures<GroupMeasure> & { pairs: PairScores[] };

/** Holds the ids, annotators and categories that it was given, and nothing of the text. */
export type Agreement = Scores & {
  /** The people, documents and words that were compared. */
  annotators: string[];
  documents: number;
  words: number;
  /** Each category against all else. */
  byCategory: (Scores & { category: string; spans: number })[];
  /** Every document, also those that fewer than two people annotated. */
  byDocument: (Scores & { id: string; annotators: string[]; words: number })[];
};

interface TalliedDocument {
  id: string;
  length: number;
  markings: Marking[];
  nominal: NominalTally;
  pairs: PairTally[];
}

/** Puts "Annotator 2" before "Annotator 10". */
const byName = new Intl.Collator('en', { numeric: true }).compare;

/** How far people agree on what to mark. Only those who annotated the same document are compared. */
export function measureAgreement(input: AgreementInput): Agreement {
  const spans = input.documents.flatMap(({ annotators }) => Object.values(annotators).flat());
  const written = [...new Set(spans.map((span) => span.category))].sort();
  // "Person" and "person" are one category, which goes by the first of its spellings.
  const categories = [...groupBy(written, fold).values()].map((spellings, index) => ({
    spellings,
    label: UNMARKED + 1 + index,
  }));
  const labels = new Map(
    categories.flatMap(({ spellings, label }) => spellings.map((each) => [each, label] as const)),
  );
  const everyLabel = [UNMARKED, ...categories.map(({ label }) => label)];

  const documents = input.documents.map((document) => tally(document, labels));
  const compared = documents.filter(isShared);
  const markings = compared.flatMap((document) => document.markings);
  return {
    ...score(compared, everyLabel),
    annotators: [...new Set(markings.map((marking) => marking.annotator))].sort(byName),
    documents: compared.length,
    words: sum(compared, (document) => document.nominal.words),
    byCategory: categories
      .map(({ spellings, label }) => ({
        category: spellings[0]!,
        spans: sum(markings, (marking) => marking.spans.get(label)?.length ?? 0),
        ...score(compared, [label]),
      }))
      .filter((category) => category.spans > 0),
    byDocument: documents.map((document) => ({
      id: document.id,
      annotators: document.markings.map((marking) => marking.annotator),
      words: document.nominal.words,
      ...score([document].filter(isShared), everyLabel),
    })),
  };
}

function isShared(document: TalliedDocument): boolean {
  return document.markings.length >= 2;
}

function tally(document: AnnotatedDocument, labels: Map<string, number>): TalliedDocument {
  const markings = markingsOf(document, labels).sort((a, b) => byName(a.annotator, b.annotator));
  const labelCount = labels.size + 1;
  return {
    id: document.id,
    length: document.text.length,
    markings,
    nominal: tallyNominal(markings, labelCount),
    pairs: pairsOf(markings).map(([a, b]) => tallyPair(a, b, labelCount)),
  };
}

function score(documents: readonly TalliedDocument[], labels: readonly number[]): Scores {
  if (documents.length === 0) {
    const none = NOBODY_TO_COMPARE;
    return {
      ...published({ nominalAlpha: none, fleissKappa: none, unitizingAlpha: none }),
      pairs: [],
    };
  }
  const nominal = documents.map((document) => document.nominal);
  const disagreements = labels.map((label) =>
    unitizingDisagreement(
      documents.map(({ length, markings }) => ({
        length,
        units: new Map(markings.map(({ annotator, spans }) => [annotator, spans.get(label) ?? []])),
      })),
    ),
  );
  return {
    ...published({
      nominalAlpha: nominalAlpha(nominal, labels),
      fleissKappa: fleissKappa(nominal, labels),
      unitizingAlpha: unitizingAlpha(disagreements),
    }),
    pairs: scorePairs(documents, labels),
  };
}

function scorePairs(
  documents: readonly TalliedDocument[],
  labels: readonly number[],
): PairScores[] {
  const everyTally = documents.flatMap((document) => document.pairs);
  return [...groupBy(everyTally, ({ annotators }) => JSON.stringify(annotators)).values()]
    .map((tallies) => ({
      annotators: tallies[0]!.annotators,
      documents: tallies.length,
      words: sum(tallies, (pair) => pair.words),
      ...published({
        cohenKappa: cohenKappa(tallies, labels),
        exactF1: spanF1(tallies, labels, 'exact'),
        overlapF1: spanF1(tallies, labels, 'overlapping'),
      }),
    }))
    .sort(({ annotators: a }, { annotators: b }) => byName(a[0], b[0]) || byName(a[1], b[1]));
}
