// A name that is clear in one place is likely the same name wherever else it stands.
import { type Language, titlesIn } from '@/lib/languages';
import type { Category } from '@/lib/model/category';
import { groupBy } from '@/lib/model/group-by';
import type { Proposal, TextRange } from '@/lib/model/mention';
import { overlaps } from '@/lib/model/range';
import type { Segment } from '@/lib/model/segment';
import { nameFinderFor } from '@/lib/text/name-finder';
import { firstIndex } from '@/lib/text/search';
import { isOrdinary, loadLexicon, type Lexicon } from './lexicon';
import type { RecogniserFinding, RecogniserFactory } from './recogniser';
import { inSegments, passagesOf, usageIn } from './words/passages';
import { isCapitalised, isWord, tokensOf, type Token } from './words/tokens';

const CLEAR_SCORE = 0.55;
const MIN_LETTERS = 3;
const NAME_CATEGORIES = ['person', 'place', 'organisation'];
/** The share of its source's score that a repeat gets. */
const SHARES = {
  plain: 0.6,
  hidden: 0.8,
  ordinaryWithCapital: 0.35,
  ordinaryOpening: 0.2,
  lowerCase: 0.35,
};

interface Source {
  word: Token;
  category: Category;
  score: number;
}

/** Any word of a person's name stands for the person, but *New* is not *New York*. */
function sourcesIn(text: string, { category, score }: Proposal, language: Language): Source[] {
  const { isTitle } = titlesIn(language);
  const words = tokensOf(text).filter(isWord);
  const telling = category === 'person' || words.length === 1 ? words : [];
  const hasCase = words.some(isCapitalised);
  return telling
    .filter(
      (word) =>
        word.key.length >= MIN_LETTERS && !isTitle(word.text) && (!hasCase || isCapitalised(word)),
    )
    .map((word) => ({ word, category, score }));
}

function shareFor(token: Token, isCaseless: boolean, lexicon: Lexicon): number {
  const hasCapital = isCaseless ? token.shape === 'capital' : isCapitalised(token);
  if (!isOrdinary(token.key, lexicon))
    return hasCapital || isCaseless ? SHARES.plain : SHARES.lowerCase;
  if (!hasCapital) return 0;
  return token.opens || lexicon.language.capitalisesNouns
    ? SHARES.ordinaryOpening
    : SHARES.ordinaryWithCapital;
}

function repeatsOf(
  proposals: readonly Proposal[],
  document: readonly Segment[],
  lexicon: Lexicon,
): RecogniserFinding[] {
  const { language } = lexicon;
  const { roughStem, stemsOfName, stemsOfWord } = language.endings;
  const texts = new Map(document.map(({ id, text }) => [id, text]));
  const clear = proposals.filter(({ score }) => score >= CLEAR_SCORE);
  const sources = new Map<string, Source>();
  for (const proposal of clear.filter(({ category }) => NAME_CATEGORIES.includes(category))) {
    const text = texts.get(proposal.segmentId)!.slice(proposal.start, proposal.end);
    for (const source of sourcesIn(text, proposal, language)) {
      const { key } = source.word;
      for (const stem of [roughStem(key), ...stemsOfName(key)]) {
        if ((sources.get(stem)?.score ?? 0) < source.score) sources.set(stem, source);
      }
    }
  }

  const findings: RecogniserFinding[] = [];
  const clearBySegment = groupBy(clear, ({ segmentId }) => segmentId);
  function add(range: TextRange, { word, category, score }: Source, share: number): void {
    const own = clearBySegment.get(range.segmentId) ?? [];
    if (share === 0 || overlapsAny(own, range)) return;
    const { segmentId, start, end } = range;
    findings.push({
      segmentId,
      start,
      end,
      category,
      score: score * share,
      reasons: [`“${word.text}” is a name elsewhere in this document`],
    });
  }
  for (const passage of passagesOf(document).filter(({ isProse }) => isProse)) {
    const { caseless } = usageIn(passage, document, language);
    for (const token of passage.tokens.filter(isWord)) {
      const source = stemsOfWord(token.key)
        .map((stem) => sources.get(stem))
        .find(Boolean);
      if (!source) continue;
      for (const range of inSegments(passage, token))
        add(range, source, shareFor(token, caseless, lexicon));
    }
  }
  const findHidden = nameFinderFor(document.filter(({ hidden }) => hidden));
  for (const source of new Set(sources.values())) {
    if (source.category !== 'person' && isOrdinary(source.word.key, lexicon)) continue;
    for (const range of findHidden(source.word.text)) add(range, source, SHARES.hidden);
  }
  return findings;
}

/** `ranges` are in order, and do not overlap each other. */
function overlapsAny(ranges: readonly TextRange[], range: TextRange): boolean {
  const next = ranges[firstIndex(ranges, ({ end }) => end > range.start)];
  return next !== undefined && overlaps(next, range);
}

export const repeatRecogniser: RecogniserFactory = async ({ language }, loadAsset) => {
  const lexicon = await loadLexicon(language, loadAsset);
  return {
    id: 'repeats',
    recognise: () => [],
    followUp: (proposals, document) => repeatsOf(proposals, document, lexicon),
  };
};
