// From a document's segments to the runs of words that rules work on.
import { groupBy } from '@/lib/model/group-by';
import type { TextRange } from '@/lib/model/mention';
import type { Segment } from '@/lib/model/segment';
import type { Analysis } from './lexicon';

/** A word with its inner hyphens and apostrophes, or any other sign alone. */
const TOKEN = /[\p{L}\p{M}\p{N}]+(?:[-'’\p{Cf}][\p{L}\p{M}\p{N}]+)*|\S/gu;
const UNKNOWN = '?';

export interface Word extends TextRange {
  form: string;
  /** What the file's own analysis tiers say of it. */
  analyses: Analysis[];
}

/** Each path from a word down through its lemma and tag tiers is one analysis. */
function analysesBelow(
  segment: Segment,
  childrenOf: (of: Segment) => Segment[],
  above: Analysis,
): Analysis[] {
  const below = childrenOf(segment).filter(({ role }) => role === 'lemma' || role === 'tag');
  let analyses = [above];
  // Values on one tier are alternatives, and tiers side by side add up.
  for (const alternatives of groupBy(below, ({ tier }) => tier).values()) {
    analyses = analyses.flatMap(({ lemma, tags }) =>
      alternatives.flatMap((child) =>
        analysesBelow(
          child,
          childrenOf,
          child.role === 'lemma'
            ? { lemma: child.text, tags }
            : { lemma, tags: [...tags, ...child.text.split(/[\s+|]+/).filter(Boolean)] },
        ),
      ),
    );
  }
  return analyses;
}

/** An utterance is a run of words, and so is a whole tier of words that has no utterances. */
export function sentencesOf(document: readonly Segment[]): Word[][] {
  const children = groupBy(document, ({ parentId }) => parentId);
  const childrenOf = ({ id }: Segment): Segment[] => children.get(id) ?? [];
  const analysesOf = (word: Segment): Analysis[] =>
    analysesBelow(word, childrenOf, { lemma: word.text, tags: [] }).filter(
      ({ tags }) => tags.length > 0 && !tags.includes(UNKNOWN),
    );

  function wordsIn(segment: Segment): Word[] {
    const own =
      segment.role === 'word'
        ? [segment]
        : childrenOf(segment).filter(({ role }) => role === 'word');
    const waiting = groupBy(own, ({ text }) => text.trim());
    return Array.from(segment.text.matchAll(TOKEN), ({ 0: text, index: start }) => {
      const analysed = waiting.get(text)?.shift();
      const form = text.replace(/\p{Cf}/gu, '').normalize();
      return {
        segmentId: segment.id,
        start,
        end: start + text.length,
        form,
        analyses: analysed ? analysesOf(analysed) : [],
      };
    });
  }

  const visible = document.filter(({ hidden }) => !hidden);
  const looseWords = visible.filter(({ role, parentId }) => role === 'word' && !parentId);
  return [
    ...visible.filter(({ role }) => !role).map(wordsIn),
    ...Array.from(groupBy(looseWords, ({ tier }) => tier).values(), (tier) =>
      tier.flatMap(wordsIn),
    ),
  ];
}

/** The distinct words of a document, for an analyser. */
export function formsOf(document: readonly Segment[]): string[] {
  return [...new Set(sentencesOf(document).flatMap((words) => words.map(({ form }) => form)))];
}
