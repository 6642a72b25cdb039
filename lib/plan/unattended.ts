import type { ResolvedEntity } from '@/lib/model/entity';
import { type ListedName, type Mention, rangeOf, type TextRange } from '@/lib/model/mention';
import type { HiddenSpan } from '@/lib/model/plan';
import { contains } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { withListedReplacements } from '@/lib/pseudonyms/entities';
import { formFinderFor, isWrittenAs } from '@/lib/pseudonyms/form-finder';
import { coveredBy, keptRanges } from '@/lib/pseudonyms/keeper';
import { assignLabels } from '@/lib/pseudonyms/labels';
import type { Pseudonymiser, Replacement } from '@/lib/pseudonyms/pseudonymiser';
import { nameFinderFor } from '@/lib/text/name-finder';
import { overlapFinder } from '@/lib/text/search';
import { vocabularyOf } from '@/lib/text/vocabulary';
import { wordsOf } from '@/lib/text/words';
import { followUps } from './follow-ups';
import { planText, type DecidedText } from './text';

export interface Lists {
  names: readonly ListedName[];
  keep: readonly ListedName[];
  /** Whether nothing is hidden but the listed names and what depends on them. */
  onlyListed: boolean;
}

export interface UnattendedPlan {
  spans: HiddenSpan[];
  /** One for each span, in the same order. */
  edits: Replacement[];
  /** Whole lines that may spell out a hidden span, and that only a person can judge. */
  unsettled: TextRange[];
}

type Listed = Mention & ListedName;
type Decided = ReturnType<typeof decide>;

/** A follow-up of more words than this is a line in which the name could not be placed. */
const MAX_FOLLOW_UP_WORDS = 3;

/** Where the listed names stand. A form that is on the list itself is no form of another name. */
function listedIn(content: Content, list: readonly ListedName[], language: string): Listed[] {
  const found = (find: (name: string) => TextRange[]): Listed[] =>
    list.flatMap((entry) =>
      find(entry.name).map(({ segmentId, start, end }) => ({ ...entry, segmentId, start, end })),
    );
  const exact = found(nameFinderFor(content.segments));
  const exactAt = overlapFinder(exact);
  const forms = found((name) =>
    formFinderFor(content.segments, language)(name).filter((form) => isWrittenAs(name, form)),
  );
  return [...exact, ...forms.filter((form) => !exactAt(form).some((each) => contains(each, form)))];
}

function decide(
  { content, proposals }: { content: Content; proposals: readonly Mention[] },
  lists: Lists,
  { language, toDecide }: Pseudonymiser,
) {
  const keepNames = lists.keep.map(({ name }) => name);
  const keptByList = keptRanges(content, keepNames, language);
  const keepsAt = overlapFinder(keptByList);
  // A longer kept name shields a listed one inside it. A name on both lists is hidden.
  const listed = listedIn(content, lists.names, language).filter(
    (name) => !keepsAt(name).some((keep) => contains(keep, name) && !contains(name, keep)),
  );
  const open = new Set(toDecide(content, proposals, keepNames, lists.names));
  // A judge keeps her name beside her title, also where a party of that surname is hidden.
  const keptPersons = proposals.filter((each) => each.category === 'person' && !open.has(each));
  const keeps = [...keptByList, ...keptPersons];
  const isKept = coveredBy(content, keeps);
  const listedAt = overlapFinder(listed);
  const isUnlisted = (range: TextRange) => !listedAt(range).some((name) => contains(name, range));
  const stillOpen = (further: readonly Mention[]): Mention[] =>
    toDecide(content, further, keepNames, lists.names).filter(
      (range) => !isKept(range) && isUnlisted(range),
    );
  // A row's replacement is the entity's, and so fits its sentence. A mention's own would not.
  const named = listed.map(({ name, category, ...range }) => ({
    name,
    category,
    ...rangeOf(range),
  }));
  const hides: Mention[] = [...named, ...[...open].filter(isUnlisted)];
  return { content, keeps, listedAt, stillOpen, hides };
}

/** Hides what follows from the plans so far, and returns what is too long to hide unseen. */
function acceptFollowUps(
  documents: readonly Decided[],
  plans: readonly HiddenSpan[][],
  language: string,
): TextRange[][] {
  const entities = [...new Set(plans.flat().map(({ entity }) => entity))];
  return documents.map((document, at) => {
    const { content } = document;
    const hiddenAt = overlapFinder(plans[at]!);
    const fresh = document
      .stillOpen(followUps(content, plans[at]!, entities, language))
      .filter((range) => !hiddenAt(range).some((span) => contains(span, range)));
    const isShort = (range: TextRange) =>
      wordsOf(indexOf(content).textOf(range)).length <= MAX_FOLLOW_UP_WORDS;
    document.hides = [...document.hides, ...fresh.filter(isShort)];
    return fresh.filter((range) => !isShort(range));
  });
}

/** Plans documents that nobody reviews: every proposal is accepted, unless a list says otherwise. */
export function planUnattended(
  documents: readonly { content: Content; proposals: readonly Mention[] }[],
  lists: Lists,
  pseudonymiser: Pseudonymiser,
): UnattendedPlan[] {
  const { language } = pseudonymiser;
  const decided = documents.map((document) => decide(document, lists, pseudonymiser));
  const plan = () => planText(decided satisfies DecidedText[], lists.names, { language });
  const unsettled = lists.onlyListed ? [] : acceptFollowUps(decided, plan(), language);
  const planned = plan();

  const labels = assignLabels(planned.flat());
  const replacement = new Map(withListedReplacements({}, lists.names).replacement);
  const occurs = vocabularyOf(() => [
    ...documents.flatMap(({ content }) => content.segments.map(({ text }) => text)),
    ...[...lists.names, ...lists.keep].map(({ name }) => name),
  ]);
  // A row's own words win where its name stands: Ida and Ida Roth may each have theirs.
  const byRow = new Map<string, ResolvedEntity>();
  function withOwnWords(span: HiddenSpan, { listedAt }: Decided): HiddenSpan {
    const [row] = listedAt(span).sort((a, b) => b.name.length - a.name.length);
    if (!row?.replacement) return span;
    const id = `${span.entity.id}\0${row.name}\0${row.replacement}`;
    if (!byRow.has(id)) byRow.set(id, { ...span.entity, id, name: row.name });
    replacement.set(id, row.replacement);
    labels.set(id, labels.get(span.entity.id)!);
    return { ...span, entity: byRow.get(id)! };
  }
  return planned.map((spans, at) => ({
    spans,
    edits: pseudonymiser.replace(
      decided[at]!.content,
      spans.map((span) => withOwnWords(span, decided[at]!)),
      { labels, edits: { replacement }, occurs },
    ),
    unsettled: unsettled[at] ?? [],
  }));
}
