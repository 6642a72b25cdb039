// Brings the corpora's different guidelines to one set of labels.
import type { Lexicon } from '@/lib/detect/lexicon';
import { hasAny, TAG } from '@/lib/detect/lexicon/tags';
import { isCapitalised, isWord, tokensOf, type Token } from '@/lib/detect/words/tokens';
import { titlesIn } from '@/lib/languages';
import type { Corpus, LabelledDocument, Span } from './corpora';

const TYPES = ['PERSON', 'PLACE', 'ORG', 'OTHER'] as const;
export const LABELS = [
  'O',
  ...['PER', 'LOC', 'ORG', 'MISC'].flatMap((type) => [`B-${type}`, `I-${type}`]),
];

/** A token may have any of the labels whose bits are set. */
export const OUTSIDE = 1;
export const ANY = 2 ** LABELS.length - 1;
const bitOf = (type: (typeof TYPES)[number], isFirst: boolean): number =>
  2 ** (1 + 2 * TYPES.indexOf(type) + (isFirst ? 0 : 1));
export const FIRST_OF_PERSON = bitOf('PERSON', true);
export const INSIDE_PERSON = bitOf('PERSON', false);
const OUTSIDE_OR_OTHER = OUTSIDE | bitOf('OTHER', true) | bitOf('OTHER', false);

/** Numbers and dates are left to the patterns. */
const NOT_NAMES = /^(CODE|QUANTITY|TIME|CURRENCY)$/;
const { isTitle } = titlesIn();

/** A token with the text before it, so that a document can be changed and written out again. */
export interface Labelled {
  before: string;
  text: string;
  allowed: number;
  /** Set for the capitalised words of a name. */
  name?: Span['type'];
}

export interface Example {
  corpus: Corpus;
  tokens: Labelled[];
}

function withoutTitles(tokens: Token[], { shortTitle }: Corpus): Token[] {
  const [first, second] = tokens;
  if (!first || !second) return tokens;
  if (!isTitle(first.text) && !shortTitle?.test(first.text)) return tokens;
  return tokens.slice(second.text === '.' ? 2 : 1);
}

function unlabelled(token: Token, corpus: Corpus, lexicon: Lexicon): number {
  if (token.shape === 'link') return ANY;
  if (!isCapitalised(token)) return OUTSIDE;
  const { own } = lexicon.entryOf(token.key);
  const isOrdinary = hasAny(own, `${TAG.common}01`) && !hasAny(own, TAG.city + TAG.wellKnown);
  const mayBeName = !isOrdinary && token.shape !== 'initial' && !isTitle(token.text);
  if (corpus.incomplete && mayBeName) return ANY;
  return corpus.labelsOthers ? OUTSIDE : OUTSIDE_OR_OTHER;
}

export function labelledTokens(
  { text, spans }: LabelledDocument,
  corpus: Corpus,
  lexicon: Lexicon,
): Labelled[] {
  const tokens = tokensOf(text);
  const labelled = new Map<Token, Labelled>(
    tokens.map((token, at) => {
      const before = text.slice(tokens[at - 1]?.end ?? 0, token.start);
      return [token, { before, text: token.text, allowed: unlabelled(token, corpus, lexicon) }];
    }),
  );
  for (const { start, end, type, label = '' } of spans) {
    if (type === 'DATE' || NOT_NAMES.test(label)) continue;
    let inside = tokens.filter(
      (token) => token.start < end && token.end > start && !/^[@#]/.test(token.text),
    );
    if (type === 'PERSON') inside = withoutTitles(inside, corpus);
    // Some corpora label "his mother" or "deutsche" too. Those are no names, but no mistakes.
    const isOptional = type === 'OTHER' && !inside.some(isCapitalised);
    const isHandle = /@ ?$/.test(text.slice(Math.max(0, start - 2), start));
    inside.forEach((token, at) => {
      const own = labelled.get(token)!;
      own.allowed = isHandle ? ANY : isOptional ? OUTSIDE_OR_OTHER : bitOf(type, at === 0);
      if (isWord(token) && token.shape === 'capital' && !isHandle) own.name = type;
    });
  }
  return [...labelled.values()];
}
