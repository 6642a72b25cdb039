import type { TierRole } from '@/lib/model/segment';
import { fold, foldedWords, partsOf } from '@/lib/text/words';

/** `speech` is running text. A `reference` tier numbers the utterances. */
export type TierKind = TierRole | 'speech' | 'reference';

/** What the words in a tier's name say. The first match decides: `word-pos` holds tags. */
const KIND_WORDS: [TierKind, RegExp][] = [
  ['note', /^(notes?|nt|comments?|com|remarks?|misc|kommentare?|commentaires?|комментари[ий])$/],
  [
    'tag',
    /^(u?pos|xpos|ps|tags?|msd|msa|feats?|features|cat|gram|deprel|hn|type|case|tones?|tobi|breaks?|stress|lang|language|wortart|speech_part)$/,
  ],
  [
    'translation',
    /^(ft[a-z]?|fg|tl|trans|translat.*|trad.*|übersetzung|käännös|перевод|vertaling|lit|free)$/,
  ],
  ['mouthing', /^(mouth.*|mund.*|labial.*|huulio)$/],
  ['lemma', /^(lemmas?|lemmata|lemme|cf|лемма)$/],
  ['gloss', /^(gloss.*|gls?|g[egnr]|mg|lexem.*|gebärden?|signs?|глосс.*)$/],
  ['morpheme', /^(morph.*|mor|m[br]|морф.*)$/],
  ['sound', /^(phon.*|phn?|pho|ipa|x?sampa|mau|kan|kas|mas|syll?|syllab.*|silben?|фон.*)$/],
  ['word', /^(words?|wrd|wd|tok|tokens?|ort|wort|wörter|mots?|sanat?|слов[оа])$/],
  ['reference', /^(ref|id|segnum)$/],
  [
    'speech',
    /^(utt|utterances?|phrases?|sentences?|speech|spch|transcri.*|orth.*|text|txt|tx|turns?|ipu)$/,
  ],
];
/** Tiers of translations are often called by their language alone. */
const LANGUAGE = /^(en|eng|english|englisch|de|deu|deutsch|german|fra?|french|ru|rus|russian)$/;
/** `Sg+Nom`, `Case=Gen|Number=Sing`, `_` */
const TAG_LIKE = /^(?:[_?]|[A-Z\d][\w/]*(?:[+|=].*)?)$/;
/** `word@Anna` */
const AT_OWNER = /^([\p{L}\p{N}()_ -]+)@(.+)$/u;
/** The two hands of a signer are not two speakers. */
const HAND = /^([lr]h?|left|right|links|rechts|(non)?dominant|hand)$/i;
const MOST = 0.6;
/** A tier is taken for a closed set of labels if each occurs this often on average. */
const MIN_REPEATS = 4;
const MIN_LABELS = 12;
/**
 * A closed set of labels is taken for phones if they have few letters and last less than this on
 * average.
 */
const MAX_PHONE_SECONDS = 0.2;

export interface TierFacts {
  name: string;
  /** What else the file calls it, such as its ELAN type. */
  type?: string;
  /** Whether its values come from a controlled vocabulary. */
  controlled?: boolean;
  /** Whether it hangs under another tier. */
  dependent?: boolean;
}

function kindOfWord(word: string): TierKind | undefined {
  return KIND_WORDS.find(([, pattern]) => pattern.test(fold(word)))?.[0];
}

function namedKind(name: string): TierKind | undefined {
  // What follows an @ is the speaker, who may be called Kan or Mas.
  const own = name.replace(AT_OWNER, '$1').replace(/parts?.of.speech/i, 'pos');
  const kinds = partsOf(own).map(({ start, end }) => kindOfWord(own.slice(start, end)));
  return KIND_WORDS.find(([kind]) => kinds.includes(kind))?.[0];
}

export function namesLanguage(name: string): boolean {
  return foldedWords(name).some((word) => LANGUAGE.test(word));
}

function mostly(values: readonly string[], pattern: RegExp): boolean {
  return values.filter((value) => pattern.test(value)).length >= values.length * MOST;
}

/** What a tier holds, by its name and its values. Nothing where neither tells. */
export function kindOfTier(
  { name, type = '', controlled, dependent }: TierFacts,
  values: readonly string[],
  meanSeconds: number,
): TierKind | undefined {
  const kind = namedKind(name) ?? namedKind(type);
  if (kind === 'reference') return mostly(values, /^\S*\d\S*$/) ? kind : undefined;
  if (kind === 'morpheme' && mostly(values, TAG_LIKE)) return 'tag';
  if (kind === 'gloss' && /phrase|sentence/i.test(name)) return 'translation';
  // Whole sentences on a tier that is called “language” or “case” are no tags.
  if (kind === 'tag' && !/pos/i.test(name) && mostly(values, /\S \S+ \S/)) return undefined;
  if (kind) return kind;
  if (dependent && namesLanguage(name)) return 'translation';
  const repeats = values.length >= Math.max(MIN_LABELS, new Set(values).size * MIN_REPEATS);
  if (!controlled && !repeats) return undefined;
  const arePhones = meanSeconds < MAX_PHONE_SECONDS && mostly(values, /^\S{1,3}$/);
  if (arePhones) return 'sound';
  return mostly(values, /\S \S+ \S/) ? undefined : 'tag';
}

/** What is left of a tier's name without the words for its kind: `Anna` of `Anna - words`. */
export function ownerInName(name: string): string {
  const afterAt = AT_OWNER.exec(name)?.[2];
  if (afterAt) return afterAt;
  const isGloss = namedKind(name) === 'gloss';
  const others = partsOf(name).filter(({ start, end }) => {
    const word = name.slice(start, end);
    return !kindOfWord(word) && !(isGloss && HAND.test(word));
  });
  return others.length > 0 ? name.slice(others[0]!.start, others.at(-1)!.end) : '';
}
