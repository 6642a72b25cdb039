// Runs a pack over a document, and turns the tags that are left into findings.
import type { Category } from '@/lib/model/category';
import type { Segment } from '@/lib/model/segment';
import { hasCapital } from '@/lib/text/words';
import type { RecogniserFinding } from '../recogniser';
import { type Cohort, type MorphAnalysis, readingOf } from './grammar';
import type { Analysis } from './lexicon';
import type { CompiledPack } from './pack';
import { applyGrammar } from './run';
import { sentencesOf, type Word } from './sentences';

interface Meaning {
  tag: string;
  category: Category;
  reason: string;
  score: number;
}

/** The tags that mean something to Sotto. Of a word's several, the first here counts. */
const MEANINGS: readonly Meaning[] = [
  { tag: 'Sem/Birth', category: 'date', reason: 'A date of birth', score: 0.95 },
  { tag: 'Sem/Date', category: 'date', reason: 'A date', score: 0.85 },
  { tag: 'Sem/Age', category: 'age', reason: 'An age', score: 0.85 },
  { tag: 'Sem/Mal', category: 'person', reason: 'A man’s name', score: 0.85 },
  { tag: 'Sem/Fem', category: 'person', reason: 'A woman’s name', score: 0.85 },
  { tag: 'Sem/Ant', category: 'person', reason: 'A given name', score: 0.85 },
  { tag: 'Sem/Patr', category: 'person', reason: 'A patronymic', score: 0.85 },
  { tag: 'Sem/Plc', category: 'place', reason: 'A place', score: 0.85 },
  { tag: 'Sem/Sur', category: 'person', reason: 'A surname', score: 0.85 },
  { tag: 'Sem/Org', category: 'organisation', reason: 'An organisation', score: 0.85 },
  { tag: 'Prop', category: 'person', reason: 'A name of some kind', score: 0.55 },
];
/** Votes against what other recognisers find in the word. */
const NO_NAME = 'NoName';
const OBJECTION = 0.95;
/** What is left of a score while the word also has a reading as something else. */
const AMBIGUOUS_SHARE = 0.65;
/** Marks a reading that was guessed from the word's ending alone. */
const GUESSED = '?';

/** Where readings come from, beside the file's tiers and the pack's lexicon. */
export interface Sources {
  /** An analyser's answers, by word form. */
  analyses?: ReadonlyMap<string, readonly Analysis[]>;
  /** The tags that other lists give a guessed stem. */
  lookUp?(stem: string): string[];
}

export interface TaggedWord extends Word, Cohort {
  /** The names of the rules that changed it. */
  rules: string[];
}

function readingsOf(
  word: Word,
  { lexicon }: CompiledPack,
  { analyses, lookUp }: Sources,
): MorphAnalysis[] {
  const { form } = word;
  let found = [...word.analyses, ...(analyses?.get(form) ?? []), ...lexicon.analyse(form)];
  if (found.length === 0 && hasCapital(form)) {
    const guesses = lexicon.guess(form);
    found = guesses.flatMap(({ lemma, tags }) => {
      const known = lookUp?.(lemma) ?? [];
      return known.map((tag) => ({ lemma, tags: ['N', 'Prop', tag, ...tags] }));
    });
    if (found.length === 0)
      found = guesses.map(({ lemma, tags }) => ({ lemma, tags: [GUESSED, ...tags] }));
  }
  if (found.length === 0) found = [{ lemma: form, tags: [GUESSED] }];
  return found.map(({ lemma, tags }) => readingOf(form, lemma, tags));
}

export function tagWords(
  document: readonly Segment[],
  pack: CompiledPack,
  sources: Sources = {},
): TaggedWord[][] {
  return sentencesOf(document).map((sentence) => {
    const words = sentence.map((word): TaggedWord => ({
      ...word,
      readings: readingsOf(word, pack, sources),
      rules: [],
    }));
    applyGrammar(pack.grammar, words, (cohort, { name }) =>
      (cohort as TaggedWord).rules.push(name),
    );
    return words;
  });
}

/** Giella's analysers refine tags, as in `Sem/Sur-Fem`. */
function meaningOf(reading: MorphAnalysis): Meaning | undefined {
  if (reading.has(NO_NAME)) return undefined;
  const tags = Array.from(reading, (tag) => tag.replace(/^(Sem\/\w+)-.*/, '$1'));
  return MEANINGS.find(({ tag }) => tags.includes(tag));
}

function findingOf({
  segmentId,
  start,
  end,
  readings,
  rules,
}: TaggedWord): RecogniserFinding | undefined {
  const meanings = readings.map(meaningOf);
  const meaning = MEANINGS.find((each) => meanings.includes(each));
  if (!meaning) {
    if (!readings.every((reading) => reading.has(NO_NAME))) return undefined;
    return {
      segmentId,
      start,
      end,
      category: 'person',
      score: OBJECTION,
      against: true,
      reasons: [],
    };
  }
  const { category, reason, score } = meaning;
  return {
    ...{ segmentId, start, end, category },
    score: score * (meanings.includes(undefined) ? AMBIGUOUS_SHARE : 1),
    reasons: [
      rules.length > 0 ? `${reason}, by the rule “${rules.at(-1)}”` : `${reason}, by its readings`,
    ],
  };
}

/** Neighbouring words of one category make one finding. */
export function findingsOf(words: readonly TaggedWord[]): RecogniserFinding[] {
  const findings: RecogniserFinding[] = [];
  let open: RecogniserFinding | undefined;
  for (const finding of words.map(findingOf)) {
    if (
      finding &&
      !finding.against &&
      open?.segmentId === finding.segmentId &&
      open.category === finding.category
    ) {
      open.end = finding.end;
      open.score = Math.max(open.score, finding.score);
      open.reasons = [...new Set([...open.reasons, ...finding.reasons])];
      continue;
    }
    if (finding) findings.push(finding);
    open = finding?.against ? undefined : finding;
  }
  return findings;
}
