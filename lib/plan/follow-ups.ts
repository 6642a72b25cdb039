import { morphologyOf } from '@/lib/languages';
import type { Name } from '@/lib/model/entity';
import { groupBy } from '@/lib/model/group-by';
import { memoised } from '@/lib/model/memoised';
import { type Proposal, rangeOf, type TextRange } from '@/lib/model/mention';
import { type HiddenSpan, WITHHELD_TEXT } from '@/lib/model/plan';
import { contains } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { formFinderFor, isUncased, isWrittenAs } from '@/lib/pseudonyms/form-finder';
import { keysIn } from '@/lib/text/keys';
import { nameFinderFor } from '@/lib/text/name-finder';
import { memoisedForRecent } from '@/lib/text/recent';
import { hasCapital } from '@/lib/text/words';
import { suspectedDependentsOf } from './dependents';
import { canRepeat, isTooCommon, partsOfName } from './repeats';

const SCORE = 0.9;

function proposal(range: TextRange, { name, category }: Name, reason: string): Proposal {
  return { ...rangeOf(range), category, score: SCORE, reasons: [`${reason} the hidden “${name}”`] };
}

/** The proposals for one search text, which is a hidden name or one word of it. */
function proposalsFor(content: Content, text: string, entity: Name, language: string): Proposal[] {
  const isPart = text !== entity.name;
  const spelt = nameFinderFor(content.segments)(text).filter((found) =>
    isPart ? isWrittenAs(text, found) : isUncased(found.segment),
  );
  // The hidden mention may be inflected itself, so its base form is looked for too.
  const base = keysIn(text).map(morphologyOf(language).guessBase).join(' ');
  const forms = (canRepeat(entity) ? [text, base] : [])
    .flatMap(formFinderFor(content.segments, language))
    .filter((form) => isWrittenAs(text, form));
  const byRange = groupBy(
    [...spelt, ...forms],
    ({ segmentId, start, end }) => `${start}:${end}:${segmentId}`,
  );
  return Array.from(byRange.values(), ([range]) => {
    const reason = isPart ? 'Part of' : spelt.includes(range!) ? 'Spelled like' : 'A form of';
    return proposal(range!, entity, reason);
  });
}

/** For a document, a language and a hidden name: each text to look for, and what it finds. */
const searchesFor = memoisedForRecent((content: Content) =>
  memoised((key) => {
    const [language = '', category = '', ...words] = key.split('\0');
    const entity = { category, name: words.join(' ') };
    const texts = hasCapital(entity.name) ? [entity.name, ...partsOfName(entity, language)] : [];
    return texts.map((text) => {
      let found: Proposal[] | undefined;
      return { text, find: () => (found ??= proposalsFor(content, text, entity, language)) };
    });
  }),
);

/**
 * What follows from the hidden names but is not sure enough to hide unasked: their inflected forms
 * and other spellings, one word of a person's name, a name in text without capitals, and what may
 * spell one out on another tier.
 */
export function followUps(
  content: Content,
  spans: readonly HiddenSpan[],
  hiddenElsewhere: readonly Name[] = [],
  language = 'und',
): Proposal[] {
  const named = spans.filter(({ replacement }) => replacement !== WITHHELD_TEXT);
  const names = [...hiddenElsewhere, ...new Set(named.map(({ entity }) => entity))];
  const keys = new Set(names.map(({ name, category }) => `${language}\0${category}\0${name}`));
  const spellings = named
    .filter(({ cause }) => cause !== 'link')
    .flatMap((span) =>
      suspectedDependentsOf(content, span).map((range) =>
        proposal(range, span.entity, 'May stand for'),
      ),
    );
  const hiddenAt = groupBy(spans, ({ segmentId }) => segmentId);
  // A first name that many people share is looked for once.
  const searches = groupBy([...keys].flatMap(searchesFor(content)), ({ text }) => text);
  const forms = [...searches.values()]
    .flatMap(([search]) => search!.find())
    .filter((form) => !hiddenAt.get(form.segmentId)?.some((span) => contains(span, form)));
  return [...forms, ...spellings];
}

/**
 * The other places of hidden words that are no name, such as a date or *my sister*. The same words
 * may well mean something else there, so a person decides.
 */
export function sameWordsAgain(content: Content, hidden: readonly Name[]): Proposal[] {
  return hidden
    .filter((each) => !canRepeat(each) && !isTooCommon(each))
    .flatMap((each) =>
      nameFinderFor(content.segments)(each.name)
        // A tier of words or analyses follows the sentence above it.
        .filter(
          ({ segment: { role, parentId } }) =>
            role !== 'tag' && role !== 'sound' && (role !== 'word' || !parentId),
        )
        .map((range) => proposal(range, each, 'The same words as')),
    );
}
