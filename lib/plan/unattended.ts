// Gives the resolver its input where nobody decides: the proposals and the lists do.
import type { Name, ResolvedEntity } from '@/lib/model/entity';
import { type ListedName, type Mention, rangeOf, type TextRange } from '@/lib/model/mention';
import type { HiddenSpan } from '@/lib/model/plan';
import { contains } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { withListedReplacements } from '@/lib/pseudonyms/entities';
import { formFinderFor, isWrittenAs } from '@/lib/pseudonyms/form-finder';
import { coveredBy, keptRanges } from '@/lib/pseudonyms/keeper';
import { assignLabels } from '@/lib/pseudonyms/labels';
import { listLookup } from '@/lib/pseudonyms/name-lookup';
import type { Pseudonymiser } from '@/lib/pseudonyms/pseudonymiser';
import type { Replacement } from '@/lib/pseudonyms/replacement';
import { nameFinderFor } from '@/lib/text/name-finder';
import { overlapFinder } from '@/lib/text/search';
import { vocabularyOf } from '@/lib/text/vocabulary';
import { wordsOf } from '@/lib/text/words';
import { followUps } from './follow-ups';
import { type Project, projectAmong } from './project';
import { spansIn } from './spans';
import { asDecided, type MarkedText, planText } from './text';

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

interface Undecided {
  content: Content;
  proposals: readonly Mention[];
}

interface Decided extends MarkedText, Pick<UnattendedPlan, 'unsettled'> {
  listedAt(range: TextRange): Listed[];
  /** Those of some further proposals that no list keeps or has hidden already. */
  stillOpen(further: readonly Mention[]): Mention[];
}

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

function decider(lists: Lists, { language, toDecide }: Pseudonymiser) {
  const keepNames = lists.keep.map(({ name }) => name);
  const rowsFor = listLookup(lists.names, ({ name }) => name, language);
  return ({ content, proposals }: Undecided): Decided => {
    const keptByList = keptRanges(content, keepNames, language);
    const keepsAt = overlapFinder(keptByList);
    // A longer kept name shields a listed one inside it. A name on both lists is hidden.
    const listed = listedIn(content, rowsFor(content.segments), language).filter(
      (name) => !keepsAt(name).some((keep) => contains(keep, name) && !contains(name, keep)),
    );
    const open = new Set(toDecide(content, proposals, keepNames, lists.names));
    // A judge keeps her name beside her title, also where a party of that surname is hidden.
    const keptPersons = proposals.filter((each) => each.category === 'person' && !open.has(each));
    const keeps = [...keptByList, ...keptPersons].map(rangeOf);
    const isKept = coveredBy(content, keeps, language);
    const listedAt = overlapFinder(listed);
    const isUnlisted = (range: TextRange): boolean =>
      !listedAt(range).some((name) => contains(name, range));
    const stillOpen = (further: readonly Mention[]): Mention[] =>
      toDecide(content, further, keepNames, lists.names).filter(
        (range) => !isKept(range) && isUnlisted(range),
      );
    const named = listed.map(({ name, category, ...range }) => ({
      name,
      category,
      ...rangeOf(range),
    }));
    const hides = [...named, ...[...open].filter(isUnlisted)];
    return { content, hides, keeps, listedAt, stillOpen, unsettled: [] };
  };
}

/** Hides what follows from the plan so far, but for what is too long to hide unseen. */
function withFollowUps(project: Project, document: Decided, language: string): Decided {
  const { content } = document;
  const names = project.names.bearingOn(content);
  const spans = spansIn(project, asDecided(document), names);
  const hiddenAt = overlapFinder(spans);
  const fresh = document
    .stillOpen(
      followUps(content, spans, [...new Set<Name>(names.map(project.entities.entityOf))], language),
    )
    .filter((range) => !hiddenAt(range).some((span) => contains(span, range)));
  const isShort = (range: TextRange): boolean =>
    wordsOf(indexOf(content).textOf(range)).length <= MAX_FOLLOW_UP_WORDS;
  const hides = [...document.hides, ...fresh.filter(isShort)];
  return { ...document, hides, unsettled: fresh.filter((range) => !isShort(range)) };
}

/** Plans documents that nobody reviews: every proposal is accepted, unless a list says otherwise. */
export function planUnattended(
  documents: readonly { content: Content; proposals: readonly Mention[] }[],
  lists: Lists,
  pseudonymiser: Pseudonymiser,
): UnattendedPlan[] {
  const { language } = pseudonymiser;
  let decided = documents.map(decider(lists, pseudonymiser));
  if (!lists.onlyListed) {
    const project = projectAmong(decided.map(asDecided), lists.names, { language });
    decided = decided.map((document) => withFollowUps(project, document, language));
  }
  const planned = planText(decided, lists.names, { language });

  // A run sees all of its documents at once, so its numbers follow their very first mentions.
  const labels = assignLabels(planned.flat());
  const replacement = new Map(withListedReplacements({}, lists.names).replacement);
  const occurs = vocabularyOf(() => [
    ...documents.flatMap(({ content }) => content.segments.map(({ text }) => text)),
    ...[...lists.names, ...lists.keep].map(({ name }) => name),
  ]);
  // A list's replacement goes on the entity and not on the mention, since only an entity's is
  // inflected. Each row applies to its own name, so Ida and Ida Roth may have one each.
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
  const worded = planned.map((spans, at) => spans.map((span) => withOwnWords(span, decided[at]!)));
  const knowledge = { labels, edits: { replacement }, occurs };
  return decided.map(({ content, unsettled }, at) => ({
    spans: planned[at]!,
    edits: pseudonymiser.replace(content, worded[at]!, knowledge),
    unsettled,
  }));
}
