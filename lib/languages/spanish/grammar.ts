import {
  type Fitted,
  type Grammar,
  leadFor,
  type Phrase,
  plainText,
  type Slot,
  wordsBefore,
} from '../grammar';

/** Determiners with a masculine and a feminine form. */
const GENDERED = [
  ['un', 'una'],
  ['el', 'la'],
  ['este', 'esta'],
  ['ese', 'esa'],
  ['aquel', 'aquella'],
  ['nuestro', 'nuestra'],
  ['vuestro', 'vuestra'],
] as const;
const [INDEFINITE, DEFINITE] = GENDERED;
const PLURAL_ARTICLES = ['los', 'las'];
const DETERMINED = wordsBefore(
  String.raw`(?:(a|de)\s+)?(${[...GENDERED.flat(), ...PLURAL_ARTICLES].join('|')}|mi|tu|su)|(a|de)(l)?`,
);
const CONJUNCTION = wordsBefore('([ye])|[ou]');
const BEFORE_DATE = wordsBefore(
  '(?:(en|el|al?)|(de)l?|(desde|hasta|hacia|para|entre|y))(?: el)?(?: (?:año|día|mes de))?',
);

/** Left as it was, the “e” of “Pedro e Isabel” would tell that the name begins with an i. */
function withConjunction(text: string, { before }: Slot): Fitted {
  const found = CONJUNCTION.exec(before);
  if (!found) return { text };
  const and = /^h?[ií](?![aeo])/i.test(text) ? 'e' : 'y';
  const or = /^h?[oó]/i.test(text) ? 'u' : 'o';
  return { text, lead: leadFor(found, `${found[1] ? and : or} `) };
}

/** The determiner of a noun, given the one that the original had. */
function determinerFor({ gender, article }: Phrase, old: string): string {
  const isArticle = !old || [...DEFINITE, ...PLURAL_ARTICLES].includes(old);
  let forms = GENDERED.find((pair) => pair.some((form) => form === old));
  if (isArticle && (old || article)) forms = article === 'indefinite' ? INDEFINITE : DEFINITE;
  return forms?.[gender === 'f' ? 1 : 0] ?? old;
}

/** The determiner agrees with the noun's gender, and would tell that of the original. */
function fitNoun(phrase: Phrase, slot: Slot): Fitted {
  const found = DETERMINED.exec(slot.before);
  const [, first, old = '', alone, fusedArticle] = found?.map((each) => each?.toLowerCase()) ?? [];
  const determiner = determinerFor(phrase, fusedArticle ? 'el' : old);
  const noun = plainText(phrase);
  const whole = [determiner, noun].filter(Boolean).join(' ');
  if (!found) return withConjunction(whole, slot);
  const preposition = first ?? alone;
  const before = preposition ? `${preposition} ` : '';
  // An indefinite article is part of the description, and is marked as changed with it.
  if (INDEFINITE.some((form) => form === determiner))
    return { text: whole, lead: leadFor(found, before) };
  const words = `${before}${determiner && `${determiner} `}`.replace(/^(a|de) el /, '$1l ');
  return { text: noun, lead: leadFor(found, words) };
}

/** One says “el 3 de mayo” and “en 1988”, but “a finales de la década de 1980”. */
function fitPeriod(phrase: Phrase, { before }: Slot): Fitted {
  const text = plainText(phrase);
  const found = BEFORE_DATE.exec(before);
  if (!found) return { text };
  const [, , of, other] = found;
  return { text, lead: leadFor(found, `${(of ?? other ?? 'a').toLowerCase()} `) };
}

export const grammar: Grammar = {
  fit(phrase, slot) {
    if (phrase.kind === 'period') return fitPeriod(phrase, slot);
    if (phrase.kind === 'noun') return fitNoun(phrase, slot);
    return withConjunction(plainText(phrase), slot);
  },
};
