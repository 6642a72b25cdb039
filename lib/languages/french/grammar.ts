import {
  type Fitted,
  type Grammar,
  leadFor,
  type Phrase,
  plainText,
  type Slot,
  wordsBefore,
} from '../grammar';

const VOWEL = /^(?:[aeiouàâäéèêëîïôöùûüœæ]|h[eéèiôo]|y(?![aeiou]))/i;
/** These begin with an h that blocks elision. */
const ASPIRATED = /^(?:hong|holl|hond|héro)/i;
const ELIDING = wordsBefore("(d|l|qu|jusqu|lorsqu|puisqu)(?:e|['’])|(l)a");
const DETERMINED = wordsBefore(
  String.raw`(?:(à|de|en|d['’])\s*)?(le|la|l['’]|une?|[mts]on|[mts]a|[nv]otre|leur|cet?|cette)|(au|du)|(à|de|en|d['’])`,
);
const BEFORE_DATE = wordsBefore(
  String.raw`(en|le|au|à|du|de|d['’]|jusqu['’](?:en|au|à))(?: l['’]année)?|(depuis|dès|avant|après|vers|pour|entre|et)(?: le)?`,
);
const OPENING_ARTICLE = /^(?:l[ae] |l['’]|les )/i;

export function elides(text: string): boolean {
  return VOWEL.test(text) && !ASPIRATED.test(text);
}

/** The text's own apostrophe, so that a file does not get two kinds. */
function apostropheIn({ before, after }: Slot): string {
  return /['’]/.exec([...before].reverse().join('') + after)?.[0] ?? '’';
}

/** Left as it was, “d’” would tell that the name begins with a vowel. */
function withElision(phrase: Phrase, slot: Slot): Fitted {
  const text = plainText(phrase);
  const inside = /^(d|qu)['’](?=\p{Lu})/u.exec(slot.original);
  const found = inside ? null : ELIDING.exec(slot.before);
  const stem = (inside ?? found)?.slice(1).find(Boolean);
  if (!stem) return { text };
  const isLetter = phrase.kind === 'label' && /^\p{Lu}+$/u.test(text);
  const isElided = elides(text) && !isLetter;
  const word = isElided ? stem + apostropheIn(slot) : `${found?.[2] ? 'la' : `${stem}e`} `;
  const isUnsure = /^h/i.test(text) || (/^l['’]/i.test(found?.[0] ?? '') && !isElided);
  const doubt = isUnsure ? 'Check the article or the elision before this.' : undefined;
  return { text, lead: leadFor(found, word), doubt };
}

function determinerFor(phrase: Phrase, old: string): string {
  const isFeminine = phrase.gender === 'f';
  const isVowel = elides(phrase.head);
  if (/^[mts](?:on|a)$/.test(old)) return old[0] + (isFeminine && !isVowel ? 'a ' : 'on ');
  if (/^(?:.otre|leur)$/.test(old)) return `${old} `;
  if (/^ce/.test(old)) return isFeminine ? 'cette ' : isVowel ? 'cet ' : 'ce ';
  if (phrase.article === 'indefinite' || /^un/.test(old)) return isFeminine ? 'une ' : 'un ';
  if (!old && !phrase.article) return '';
  return isVowel ? 'l’' : isFeminine ? 'la ' : 'le ';
}

function fitNoun(phrase: Phrase, slot: Slot): Fitted {
  const found = DETERMINED.exec(slot.before);
  const [, first, old = '', fused, alone] = found?.map((each) => each?.toLowerCase()) ?? [];
  let preposition = (first ?? alone ?? { au: 'à', du: 'de' }[fused ?? ''] ?? '').replace(
    /['’]/,
    'e',
  );
  const determiner = determinerFor(phrase, old || (fused ? 'le' : ''));
  const isIndefinite = /^un/.test(determiner);
  // One lives “à Lyon” and “en Alsace”, but “dans une ville”.
  if (preposition === 'en' || (preposition === 'à' && isIndefinite && !slot.animate)) {
    preposition = 'dans';
  }
  const words = `${preposition && `${preposition} `}${determiner}`
    .replace(/^à le /, 'au ')
    .replace(/^de le /, 'du ')
    .replace(/^de (?=un)/, 'd’')
    .replace('’', apostropheIn(slot));
  const text = plainText(phrase).replaceAll('’', apostropheIn(slot));
  if (!found && isIndefinite) return withElision({ ...phrase, head: words + text, tail: '' }, slot);
  if (!found)
    return {
      text: words + text,
      lead: withElision({ kind: 'text', head: words + text }, slot).lead,
    };
  if (!isIndefinite) return { text, lead: leadFor(found, words) };
  return { text: determiner + text, lead: leadFor(found, words.slice(0, -determiner.length)) };
}

function fitPeriod(phrase: Phrase, slot: Slot): Fitted {
  const text = plainText(phrase);
  const found = BEFORE_DATE.exec(slot.before);
  if (!found && !OPENING_ARTICLE.test(slot.original)) return { text };
  const [, fusing = 'le', other] = found?.map((each) => each?.toLowerCase()) ?? [];
  const [the, at, of] = phrase.gender === 'f' ? ['la', 'à la', 'de la'] : ['le', 'au', 'du'];
  const until = /^jusqu./.exec(fusing)?.[0] ?? '';
  const words = other ? `${other} ${the}` : /^d/.test(fusing) ? of : until + at;
  return { text, lead: leadFor(found, `${words} `) };
}

export const grammar: Grammar = {
  fit(phrase, slot) {
    if (phrase.kind === 'period') return fitPeriod(phrase, slot);
    return phrase.kind === 'noun' ? fitNoun(phrase, slot) : withElision(phrase, slot);
  },
};
