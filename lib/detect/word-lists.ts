// Names by the word lists and by their capitals. It needs no model, so it serves any language.
import { titlesIn } from '@/lib/languages';
import type { BuiltInCategory } from '@/lib/model/category';
import { loadLexicon, type Lexicon } from './lexicon';
import { hasAny, TAG } from './lexicon/tags';
import type { RecogniserFinding, RecogniserFactory } from './recogniser';
import { inSegments, passagesOf, usageIn, type TierPassage } from './words/passages';
import { isCapitalised, isWord, type Token } from './words/tokens';
import type { Usage } from './words/usage';

/**
 * The model has read the same lists. At this weight, only an `unmistakable` name is proposed where
 * the model finds none.
 */
const WEIGHT_BESIDE_MODEL = 0.27;
const MIN_LETTERS = 3;
const SCORES = {
  unmistakable: 0.95,
  phrase: 0.6,
  listedWithCapital: 0.6,
  listed: 0.45,
  besideName: 0.55,
  ordinaryWithCapital: 0.3,
  capitalAlone: 0.3,
  caseless: 0.3,
  unsupported: 0.05,
};

interface Kind {
  tag: string;
  category: BuiltInCategory;
  reason: string;
}

/** For a word on several lists, the first of these decides. */
const KINDS: Kind[] = [
  { tag: TAG.patronymic, category: 'person', reason: 'A patronymic' },
  { tag: TAG.city, category: 'place', reason: 'A city, region or country' },
  { tag: TAG.given, category: 'person', reason: 'A given name' },
  { tag: TAG.town, category: 'place', reason: 'A listed place' },
  { tag: TAG.surname, category: 'person', reason: 'A surname' },
  { tag: TAG.organisation, category: 'organisation', reason: 'A listed organisation' },
  { tag: TAG.personal, category: 'person', reason: 'A personal name' },
  { tag: TAG.village, category: 'place', reason: 'A small place' },
];
const UNLISTED: Kind = { tag: '', category: 'person', reason: 'Has a capital inside a sentence' };

function kindOf(tags: string): Kind | undefined {
  return KINDS.find(({ tag }) => tags.includes(tag));
}

/** A given name or a large place, and not known as anything but a name. */
function isUnmistakable(tags: string): boolean {
  return (
    hasAny(tags, TAG.given + TAG.patronymic + TAG.city) &&
    !hasAny(tags, TAG.common + TAG.rare + TAG.demonym + TAG.abbreviation)
  );
}

interface Guess extends Kind {
  score: number;
}

function guessAt(
  tokens: readonly Token[],
  at: number,
  lexicon: Lexicon,
  usage: Usage,
): Guess | undefined {
  const token = tokens[at]!;
  const { language } = lexicon;
  const { isTitle } = titlesIn(language);
  const isCaseless = usage.caseless && token.shape !== 'capital';
  if (!isWord(token) || token.key.length < MIN_LETTERS || isTitle(token.text)) return undefined;
  if (!isCaseless && !isCapitalised(token)) return undefined;
  const { own, stem, world } = lexicon.entryOf(token.key);
  const local = kindOf(own) ?? kindOf(stem);
  const kind = local ?? kindOf(world);
  const isOrdinary = hasAny(own, `${TAG.common}0`) || (!local && stem.includes(TAG.common));
  if (isCaseless) {
    const isClear =
      local &&
      !isOrdinary &&
      !hasAny(own, TAG.rare + TAG.abbreviation) &&
      local.tag !== TAG.village;
    return kind && { ...kind, score: isClear ? SCORES.caseless : SCORES.unsupported };
  }

  // A capital between words in lower case is neither a title's nor a longer name's.
  const standsOut =
    !token.opens &&
    tokens[at - 1]?.shape === 'lower' &&
    !(tokens[at + 1] && isCapitalised(tokens[at + 1]!));
  const rough = language.endings.roughStem(token.key);
  const isInside = !token.opens || usage.capitalised.has(rough);
  const hasTellingCapital = isInside && token.shape !== 'upper' && !language.capitalisesNouns;
  if (isOrdinary || usage.lower.has(rough)) {
    if (hasTellingCapital && standsOut && own.includes(TAG.given))
      return { ...kindOf(TAG.given)!, score: SCORES.unmistakable };
    const score =
      hasTellingCapital && !token.opens ? SCORES.ordinaryWithCapital : SCORES.unsupported;
    return kind && { ...kind, score };
  }
  if (!kind) return hasTellingCapital ? { ...UNLISTED, score: SCORES.capitalAlone } : undefined;
  if (token.shape === 'capital' && isUnmistakable(own))
    return { ...kind, score: SCORES.unmistakable };
  if (hasTellingCapital) return { ...kind, score: SCORES.listedWithCapital };
  // By sound alone, many an ordinary word of an unknown language is a rare name somewhere.
  const isFaint = !local && hasAny(kind.tag, TAG.personal + TAG.village);
  return { ...kind, score: isFaint ? SCORES.unsupported : SCORES.listed };
}

function findIn(passage: TierPassage, lexicon: Lexicon, usage: Usage): RecogniserFinding[] {
  const { tokens, text } = passage;
  const findings: RecogniserFinding[] = [];
  function add(first: Token, last: Token, { category, score, reason }: Guess): void {
    for (const range of inSegments(passage, { start: first.start, end: last.end })) {
      findings.push({ ...range, category, score, reasons: [reason] });
    }
  }
  let previous: { token: Token; guess: Guess } | undefined;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!;
    const phrase = isCapitalised(token) && !usage.caseless && lexicon.phraseAt(tokens, at);
    const phraseKind = phrase && isCapitalised(tokens[phrase.last]!) && kindOf(phrase.tags);
    if (phrase && phraseKind) {
      add(token, tokens[phrase.last]!, { ...phraseKind, score: SCORES.phrase });
      at = phrase.last;
      continue;
    }
    let guess = guessAt(tokens, at, lexicon, usage);
    if (!guess) continue;
    const followsName =
      previous?.guess.category === 'person' &&
      /^[ \u00a0-]$/.test(text.slice(previous.token.end, token.start)) &&
      (previous.guess.tag === TAG.given || guess.category === 'person');
    const scores = [previous?.guess.score ?? 0, guess.score];
    // *Will* and *Baker* are weak evidence alone, but strong beside a word that can only be a name.
    const supports =
      !usage.caseless &&
      Math.max(...scores) >= SCORES.ordinaryWithCapital &&
      (scores[0]! > SCORES.unsupported || previous?.guess.tag === TAG.given);
    if (previous && followsName && supports) {
      guess = { ...guess, category: 'person', score: Math.max(guess.score, SCORES.besideName) };
      add(previous.token, token, {
        ...guess,
        reason: 'Names side by side',
        score: SCORES.besideName,
      });
    }
    add(token, token, guess);
    previous = { token, guess };
  }
  return findings;
}

export const wordListRecogniser: RecogniserFactory = async (settings, loadAsset) => {
  const lexicon = await loadLexicon(settings.language, loadAsset);
  return {
    id: 'word-lists',
    weightBesideModel: WEIGHT_BESIDE_MODEL,
    piecewise: true,
    recognise: (segments, document) =>
      passagesOf(segments)
        .filter(({ isProse }) => isProse)
        .flatMap((passage) =>
          findIn(passage, lexicon, usageIn(passage, document, lexicon.language)),
        ),
  };
};
