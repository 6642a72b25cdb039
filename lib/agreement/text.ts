/** Agreement on which words are marked, and as what. */
import { groupBy } from '@/lib/model/group-by';
import { sum } from '@/lib/model/sum';
import { fold, wordsOf } from '@/lib/text/words';
import { type Counts, estimatorFor, MAX_PARTS, totalOf } from './bootstrap';
import { type Figures, NOBODY_TO_COMPARE, published } from './figure';
import { byName, type AnnotatedText, type Marking, markingsOf, pairsOf, UNMARKED } from './marking';
import { fleissKappa, nominalAlpha, nominalSize, tallyNominal } from './nominal';
import { cohenKappa, spanF1, tallyPair, wordsIn } from './pairwise';
import { stretchesOf } from './stretches';
import { unitizingAlpha, unitizingDisagreements } from './unitizing';

export type GroupMeasure = 'nominalAlpha' | 'fleissKappa' | 'unitizingAlpha';
export type PairMeasure = 'cohenKappa' | 'exactF1' | 'overlapF1';

/** Two people, over the documents that both annotated. */
type PairScores = Figures<PairMeasure> & {
  annotators: [string, string];
  documents: number;
  words: number;
};

export type Scores = Figures<GroupMeasure> & { pairs: PairScores[] };

export type TextAgreement = Scores & {
  /** The people, documents and words that were compared. */
  annotators: string[];
  documents: number;
  words: number;
  /** Marked or not, whatever the category. */
  hidden: Figures<'hiddenAlpha'>;
  /** Each category against all else. */
  byCategory: (Scores & { category: string; spans: number })[];
  /** Every document, also those that fewer than two people annotated. */
  byDocument: (Scores & { id: string; annotators: string[]; words: number })[];
  /** How often two people gave one word these two categories. `null` is unmarked. Symmetric. */
  confusion: { categories: (string | null)[]; words: number[][] };
};

/**
 * With at least this many documents, whole documents are resampled, which allows for the
 * differences between them.
 */
export const MIN_DOCUMENTS = 20;
const MIN_STRETCH_WORDS = 50;

/** A document, or a stretch of one: what the bootstrap draws. */
interface Sample {
  document: number;
  length: number;
  markings: Marking[];
  nominal: Counts;
  pairs: { key: string; annotators: [string, string]; document: number; counts: Counts }[];
}

function sampleOf(text: AnnotatedText, document: number, labels: Labels): Sample {
  const markings = markingsOf(text, labels.of).sort((a, b) => byName(a.annotator, b.annotator));
  return {
    ...{ document, markings, length: text.text.length },
    nominal: tallyNominal(
      markings.map(({ words }) => words),
      labels.all.length,
    ),
    pairs: pairsOf(markings).map(([a, b]) => ({
      key: `${a.annotator}\0${b.annotator}`,
      annotators: [a.annotator, b.annotator],
      document,
      counts: tallyPair(a, b, labels.all.length),
    })),
  };
}

interface Labels {
  of: Map<string, number>;
  all: number[];
  /** By label. */
  categories: (string | null)[];
}

/** "Person" and "person" are one category, which goes by the first of its spellings. */
function labelsIn(documents: readonly AnnotatedText[]): Labels {
  const spans = documents.flatMap(({ annotators }) => Object.values(annotators).flat());
  const written = [...new Set(spans.map((span) => span.category))].sort();
  const spellings = [[], ...groupBy(written, fold).values()];
  return {
    of: new Map(spellings.flatMap((own, label) => own.map((each) => [each, label] as const))),
    all: spellings.map((_, label) => label),
    categories: spellings.map(([first]) => first ?? null),
  };
}

/** Gives the scores of the parts for any choice of labels. The counting is done once. */
function scorerFor(parts: readonly Sample[], all: readonly number[], withIntervals: boolean) {
  const unitizingAt = (label: number): number => nominalSize(all.length) + 2 * label;
  const rows = parts.map(({ nominal }) => {
    const row = new Float64Array(unitizingAt(all.length));
    row.set(nominal);
    return row;
  });
  const used = new Set(
    parts.flatMap(({ markings }) => markings.flatMap(({ spans }) => [...spans.keys()])),
  );
  for (const label of used) {
    const continua = parts.map(({ length, markings }) => ({
      length,
      units: new Map(markings.map(({ annotator, spans }) => [annotator, spans.get(label) ?? []])),
    }));
    unitizingDisagreements(continua).forEach((each, at) => rows[at]!.set(each, unitizingAt(label)));
  }
  const group = estimatorFor(rows, withIntervals);
  const byPair = groupBy(
    parts.flatMap((part) => part.pairs),
    ({ key }) => key,
  );
  const pairs = Array.from(byPair.values(), (tallies) => ({
    annotators: tallies[0]!.annotators,
    documents: new Set(tallies.map(({ document }) => document)).size,
    rows: tallies.map(({ counts }) => counts),
  }))
    .map((pair) => ({ ...pair, total: totalOf(pair.rows) }))
    .sort(({ annotators: a }, { annotators: b }) => byName(a[0], b[0]) || byName(a[1], b[1]));

  function score(labels: readonly number[]): Scores {
    const ofPair = (total: Counts) => ({
      cohenKappa: cohenKappa(total, labels),
      exactF1: spanF1(total, labels, 'exact'),
      overlapF1: spanF1(total, labels, 'overlapping'),
    });
    return {
      ...group((total) => ({
        nominalAlpha: nominalAlpha(total, labels),
        fleissKappa: fleissKappa(total, labels),
        unitizingAlpha: unitizingAlpha(
          sum(labels, (label) => total[unitizingAt(label)]!),
          sum(labels, (label) => total[unitizingAt(label) + 1]!),
        ),
      })),
      pairs: pairs.map(({ annotators, documents, rows, total }) => ({
        annotators,
        documents,
        words: wordsIn(total),
        ...(withIntervals && labels === all
          ? estimatorFor(rows, true)(ofPair)
          : published(ofPair(total))),
      })),
    };
  }
  return { score, group };
}

function confusionOf(
  parts: readonly Sample[],
  { all, categories }: Labels,
): TextAgreement['confusion'] {
  const words = all.map(() => all.map(() => 0));
  for (const [a, b] of parts.flatMap(({ markings }) => pairsOf(markings))) {
    for (let word = 0; word < a.words.length; word++) words[a.words[word]!]![b.words[word]!]!++;
  }
  // Which of the two comes first means nothing, so each cell holds both orders.
  const both = all.map((x) => all.map((y) => words[x]![y]! + (x === y ? 0 : words[y]![x]!)));
  const used = all.filter((label) => both[label]!.some((count) => count > 0));
  return {
    categories: used.map((label) => categories[label] ?? null),
    words: used.map((x) => used.map((y) => both[x]![y]!)),
  };
}

function noScores(): Scores {
  const none = NOBODY_TO_COMPARE;
  return {
    ...published({ nominalAlpha: none, fleissKappa: none, unitizingAlpha: none }),
    pairs: [],
  };
}

/** Only those who annotated the same document are compared. */
export function measureText(documents: readonly (AnnotatedText & { id: string })[]): TextAgreement {
  const wordCounts = documents.map(({ text }) => wordsOf(text).length);
  const shared = [...documents.keys()].filter(
    (at) => Object.keys(documents[at]!.annotators).length >= 2,
  );
  const labels = labelsIn(shared.map((at) => documents[at]!));
  const words = sum(shared, (at) => wordCounts[at]!);
  const stretchWords = Math.max(MIN_STRETCH_WORDS, Math.ceil(words / MAX_PARTS));
  const parts = shared.flatMap((at) => {
    const document = documents[at]!;
    const texts = shared.length >= MIN_DOCUMENTS ? [document] : stretchesOf(document, stretchWords);
    return texts.map((text) => sampleOf(text, at, labels));
  });
  const whole = parts.length > 0 ? scorerFor(parts, labels.all, true) : undefined;
  const markings = parts.flatMap((part) => part.markings);
  const byDocument = groupBy(parts, ({ document }) => document);
  return {
    ...(whole?.score(labels.all) ?? noScores()),
    annotators: [...new Set(markings.map(({ annotator }) => annotator))].sort(byName),
    documents: shared.length,
    words,
    hidden:
      whole?.group((total) => ({ hiddenAlpha: nominalAlpha(total, [UNMARKED]) })) ??
      published({ hiddenAlpha: NOBODY_TO_COMPARE }),
    byCategory: labels.all.slice(UNMARKED + 1).map((label) => ({
      category: labels.categories[label]!,
      spans: sum(markings, ({ spans }) => spans.get(label)?.length ?? 0),
      ...whole!.score([label]),
    })),
    byDocument: documents.map(({ id, annotators }, at) => {
      const own = byDocument.get(at);
      return {
        id,
        annotators: Object.keys(annotators).sort(byName),
        words: wordCounts[at]!,
        ...(own ? scorerFor(own, labels.all, false).score(labels.all) : noScores()),
      };
    }),
    confusion: confusionOf(parts, labels),
  };
}
