import {
  type AgreeingWords,
  type Fitted,
  type Grammar,
  leadFor,
  type Phrase,
  plainText,
  type Slot,
  wordsBefore,
} from '../grammar';

const ARTICLE = wordsBefore('an?|the');
const INDEFINITE = wordsBefore('an?');
const DETERMINER = wordsBefore(String.raw`my|your|his|her|our|their|its|this|\p{L}+['’]s`);
const BEFORE_DATE = wordsBefore(
  '(in|on|since|until|till|from|to|by|of|before|after|during|around|about|between|and)(?: the)?(?: year)?',
);
const POSSESSIVE = /['’]s$|(?<=s)['’]$/i;

function indefiniteFor(text: string): string {
  // A letter is spoken by its name: an F, but a U.
  if (/^\p{Lu}+(?!\p{L})/u.test(text)) return /^[AEFHILMNORSX]/.test(text) ? 'an' : 'a';
  return /^(?!uni|use|eu|one)[aeiou]|^hour|^1[18](?!\d)|^8/i.test(text) ? 'an' : 'a';
}

function withArticle(phrase: Phrase, { before }: Slot): Fitted {
  const text = plainText(phrase);
  const ownArticle = phrase.kind === 'text' && /^(?:an?|the|my|his|her|our|their) /i.test(text);
  if (phrase.article === 'indefinite' || ownArticle) {
    if (DETERMINER.test(before)) return { text: text.replace(/^(?:an?|the) /i, '') };
    const whole = ownArticle ? text : `${indefiniteFor(text)} ${text}`;
    return { text: whole, lead: leadFor(ARTICLE.exec(before), '') };
  }
  // Left as it was, “an” would tell that the name begins with a vowel.
  const article = INDEFINITE.exec(before);
  return article ? { text, lead: leadFor(article, `${indefiniteFor(text)} `) } : { text };
}

function withPreposition(text: string, { before }: Slot): Fitted {
  const found = BEFORE_DATE.exec(before);
  if (!found) return { text };
  return { text, lead: leadFor(found, `${found[1]!.replace(/^on$/i, 'in')} the `) };
}

/** The possessive, whether the mention takes it in or not. It also serves for translations. */
export function possessiveFor(
  text: string,
  { before, original, after }: Slot,
): AgreeingWords | undefined {
  const inside = POSSESSIVE.exec(original)?.[0];
  const isQuoted = /(?:^|\s)['‘][^'’]*$/.test(before);
  const bare = !isQuoted && /s$/i.test(original) && /^['’](?=\s+\p{L})/u.exec(after)?.[0];
  const mark = inside ?? bare;
  if (!mark) return undefined;
  const isPlural = /(?:^| )\p{Ll}+s$/u.test(text);
  return { drop: inside ? 0 : 1, text: mark[0] + (isPlural ? '' : 's') };
}

export const grammar: Grammar = {
  fit(phrase, slot) {
    if (phrase.kind === 'period') return withPreposition(plainText(phrase), slot);
    const fitted = withArticle(phrase, slot);
    return { ...fitted, trail: possessiveFor(fitted.text, slot) };
  },
};
