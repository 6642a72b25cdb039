// Turns a model's chances for each token into scored ranges.
import { titlesIn } from '@/lib/languages';
import type { Category } from '@/lib/model/category';
import type { Range } from '@/lib/model/range';
import { isCapitalised, type Token } from '../words/tokens';
import { readLabel, type ModelLabel } from './labels';
import type { Tagger } from './tagger';

/** Less than this cannot reach a proposal, even with help from other recognisers. */
const MIN_SCORE = 0.05;
/** The name of a work, a product or a people rarely points to anybody, so it counts for less. */
const OTHER_WEIGHT = 0.4;
const FAMILIAR_WEIGHT = 0.05;
/** Marks that stand inside names: *Jean-Luc*, *O'Neill*, *J. Smith*, *EU:n*, *M&S*. */
const JOINER = /^[-'.:&]$/;

export interface ScoredRange extends Range {
  category: Category;
  score: number;
}

interface ScoredToken {
  token: Token;
  /** The chance of each category. */
  chances: Map<Category, number>;
  score: number;
  begins: boolean;
}

function scoreToken(
  token: Token,
  row: Float32Array,
  labels: readonly (ModelLabel | undefined)[],
  { isFamiliar }: Tagger,
): ScoredToken | undefined {
  let named = 0;
  let other = 0;
  let beginning = 0;
  labels.forEach((label, id) => {
    if (!label) return;
    if (label.category === 'other') other += row[id]!;
    else named += row[id]!;
    beginning += label.begins ? row[id]! : -row[id]!;
  });
  if (named + other < MIN_SCORE || token.shape === 'mark' || token.shape === 'link')
    return undefined;
  const score = named + other * (isFamiliar?.(token) ? FAMILIAR_WEIGHT : OTHER_WEIGHT);
  const chances = new Map<Category, number>();
  labels.forEach((label, id) => {
    if (label) chances.set(label.category, (chances.get(label.category) ?? 0) + row[id]!);
  });
  return { token, chances, score: Math.min(score, 1), begins: beginning > 0 };
}

function categoryOf(name: readonly ScoredToken[]): Category {
  const totals = new Map<Category, number>();
  for (const { chances } of name) {
    for (const [category, chance] of chances)
      totals.set(category, (totals.get(category) ?? 0) + chance);
  }
  return [...totals].reduce((best, each) => (each[1] > best[1] ? each : best))[0];
}

/** A title or an elided article before a name, which identifies nobody. */
function isPreamble({ token }: ScoredToken, text: string): boolean {
  return (
    titlesIn().isTitle(token.text) || /^[ld]['’]$/.test(text.slice(token.start, token.end + 1))
  );
}

/**
 * Raises the score of a capitalised word beside a surer one, since half a name left in gives the
 * person away.
 */
function lifted(name: readonly ScoredToken[]): ScoredToken[] {
  return name.map((scored, at) => {
    const beside = Math.max(name[at - 1]?.score ?? 0, name[at + 1]?.score ?? 0);
    if (!isCapitalised(scored.token) || beside <= scored.score) return scored;
    return { ...scored, score: Math.sqrt(scored.score * beside) };
  });
}

/** Each word has a score of its own, so that a doubtful edge can go and leave the rest. */
function rangesOf(name: readonly ScoredToken[], text: string): ScoredRange[] {
  const category = categoryOf(name);
  const hasPreamble = name.length > 1 && category !== 'place' && isPreamble(name[0]!, text);
  const words = lifted(hasPreamble ? name.slice(1) : name);
  const endOf = ({ end, shape }: Token): number =>
    category === 'person' && shape === 'initial' && text[end] === '.' ? end + 1 : end;
  return words.flatMap(({ token, score }, at) => {
    const own = { start: token.start, end: endOf(token), category, score };
    const last = words[at - 1];
    return last
      ? [own, { ...own, start: last.token.start, score: Math.min(score, last.score) }]
      : own;
  });
}

export function decode(
  text: string,
  tokens: readonly Token[],
  chances: Float32Array,
  tagger: Tagger,
): ScoredRange[] {
  const labels = tagger.labels.map(readLabel);
  const names: ScoredToken[][] = [];
  let isOpen = false;
  tokens.forEach((token, at) => {
    const scored = scoreToken(
      token,
      chances.subarray(at * labels.length, (at + 1) * labels.length),
      labels,
      tagger,
    );
    if (token.gap === 'line') isOpen = false;
    if (!scored) {
      isOpen &&= JOINER.test(token.key) && (token.key !== '.' || !tokens[at + 1]?.opens);
      return;
    }
    const isHyphenated = token.gap === 'none' && tokens[at - 1]?.key === '-';
    if (!isOpen || (scored.begins && !isHyphenated)) names.push([]);
    names.at(-1)!.push(scored);
    isOpen = true;
  });
  return names.flatMap((name) => rangesOf(name, text));
}
