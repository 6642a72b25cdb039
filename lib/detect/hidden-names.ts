// Names in file names, tier names and paths, where there is no sentence to go by.
import type { Range } from '@/lib/model/range';
import type { Segment } from '@/lib/model/segment';
import { keyOf } from '@/lib/text/keys';
import { partsOf } from '@/lib/text/words';
import { loadLexicon, type Lexicon } from './lexicon';
import { hasAny, PERSON_TAGS, TAG } from './lexicon/tags';
import type { RecogniserFinding, RecogniserFactory } from './recogniser';
import { passagesOf } from './words/passages';

const SCORE = 0.5;
const MIN_LETTERS = 4;
/** Words of the trade, which some list or other also has as a name. */
const TECHNICAL =
  /^(lang|elan|praat|lemma|gloss|morph|ortho?|tier|audio|video|media|data|meta|info|demo|temp|admin|user|desktop|anno|corpus|default|mono|stereo|intro|trans|phon[eo]?|chat|java|python|linux|whisper)$/;
const INITIALS = /^\p{Lu}{2}$/u;
const NOT_INITIALS = /^(ID|EN|DE|FR|FI|RU|US|GB|UK|OK|HD|TV|PC|UD|RH|LH|CV)$/;
const SLAVIC_SURNAME = /^\p{L}{3,}(?:[eo]va?|[eo]vi[cć]h?|sk(?:y|ij|aja|aya)|enko)$/u;

interface Part extends Range {
  text: string;
  tags: string;
  worldTags: string;
}

function partsIn(text: string, lexicon: Lexicon): Part[] {
  return partsOf(text).map((range) => {
    const word = text.slice(range.start, range.end);
    const { own, world } = lexicon.entryOf(keyOf(word));
    return { ...range, text: word, tags: own, worldTags: world };
  });
}

function couldBeName({ text, tags, worldTags }: Part): boolean {
  if (!/^\p{L}+$/u.test(text) || text.length < MIN_LETTERS || TECHNICAL.test(keyOf(text)))
    return false;
  const isOrdinary = tags.includes(TAG.common) && !tags.includes(TAG.mostlyCapitalised);
  return (
    !isOrdinary &&
    !tags.includes(TAG.demonym) &&
    (hasAny(tags, TAG.given) || !worldTags.includes(TAG.english))
  );
}

function isName(part: Part): boolean {
  if (!couldBeName(part)) return false;
  if (hasAny(part.tags, TAG.given + TAG.patronymic)) return true;
  if (part.tags.includes(TAG.surname) && part.tags.includes(TAG.wellKnown)) return true;
  const isListed = hasAny(part.tags + part.worldTags, TAG.given + TAG.surname);
  return /^\p{Lu}\p{Ll}/u.test(part.text) && (isListed || SLAVIC_SURNAME.test(part.text));
}

function namesIn({ id, text }: Segment, lexicon: Lexicon): RecogniserFinding[] {
  const parts = partsIn(text, lexicon);
  return parts.flatMap((part, at) => {
    const next = parts[at + 1];
    const hasInitials =
      next?.start === part.end && INITIALS.test(next.text) && !NOT_INITIALS.test(next.text);
    const isSigned = hasInitials && couldBeName(part) && /^\p{Lu}/u.test(part.text);
    const hasSurname =
      next !== undefined &&
      /^[ _.-]?$/.test(text.slice(part.end, next.start)) &&
      couldBeName(next) &&
      (hasAny(next.tags + next.worldTags, PERSON_TAGS) || SLAVIC_SURNAME.test(next.text));
    const isFullName =
      hasSurname && couldBeName(part) && hasAny(part.worldTags, TAG.given + TAG.personal);
    if (!isSigned && !isFullName && !isName(part)) return [];
    const end = isSigned || hasSurname ? next.end : part.end;
    const reasons = [
      isSigned ? 'Looks like a surname with initials' : 'A listed name in hidden text',
    ];
    return { segmentId: id, start: part.start, end, category: 'person', score: SCORE, reasons };
  });
}

export const hiddenNameRecogniser: RecogniserFactory = async ({ language }, loadAsset) => {
  const lexicon = await loadLexicon(language, loadAsset);
  return {
    id: 'hidden-names',
    piecewise: true,
    recognise: (segments) =>
      passagesOf(segments)
        .filter(({ isProse }) => !isProse)
        .flatMap(({ parts }) => parts.flatMap(({ segment }) => namesIn(segment, lexicon))),
  };
};
