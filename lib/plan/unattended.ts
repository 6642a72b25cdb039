import type { Edit, ListedName, Mention, TextRange } from '@/lib/model/mention';
import type { HiddenSpan } from '@/lib/model/plan';
import { contains } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { entityIdOf } from '@/lib/pseudonyms/grouping';
import { assignLabels, numberedEdits } from '@/lib/pseudonyms/labels';
import { nameFinderFor } from '@/lib/text/name-finder';
import { overlapFinder } from '@/lib/text/search';
import { isTitle } from '@/lib/text/titles';
import { hasCapital, wordsOf } from '@/lib/text/words';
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
  edits: Edit[];
  /** Whole lines that may spell out a hidden span, and that only a person can judge. */
  unsettled: TextRange[];
}

type Listed = Mention & ListedName;

/** A follow-up of more words than this is a line in which the name could not be placed. */
const MAX_FOLLOW_UP_WORDS = 3;

function occurrences(content: Content, list: readonly ListedName[]): Listed[] {
  const find = nameFinderFor(content.segments);
  return list.flatMap((entry) =>
    find(entry.name).map(({ segmentId, start, end }) => {
      return { ...entry, segmentId, start, end };
    }),
  );
}

/** Says whether a proposal names only what is kept: *Mr Smith's*, but not *Ann Smith*. */
function keeper(content: Content, keeps: readonly TextRange[]): (range: TextRange) => boolean {
  const keepsAt = overlapFinder(keeps);
  return (range) => {
    const kept = keepsAt(range);
    if (kept.length === 0) return false;
    const text = indexOf(content).textOf(range);
    return wordsOf(text).every(({ start, end }) => {
      const word = text.slice(start, end);
      const place = { start: range.start + start, end: range.start + end };
      const isFiller = isTitle(word) || (hasCapital(text) && !/[\p{Lu}\p{N}]/u.test(word));
      return isFiller || kept.some((keep) => contains(keep, place));
    });
  };
}

function decide(content: Content, proposals: readonly Mention[], lists: Lists) {
  const keeps = occurrences(content, lists.keep);
  const keepsAt = overlapFinder(keeps);
  // A longer kept name shields a listed one inside it. A name on both lists is hidden.
  const listed = occurrences(content, lists.names).filter(
    (name) => !keepsAt(name).some((keep) => contains(keep, name) && !contains(name, keep)),
  );
  const isKept = keeper(content, keeps);
  const listedAt = overlapFinder(listed);
  const isOpen = (range: TextRange) =>
    !isKept(range) && !listedAt(range).some((name) => contains(name, range));
  return { content, keeps, listedAt, isOpen, hides: [...listed, ...proposals.filter(isOpen)] };
}

/** Hides what follows from the plan so far, and returns what is too long to hide unseen. */
function acceptFollowUps(
  document: ReturnType<typeof decide>,
  spans: readonly HiddenSpan[],
): TextRange[] {
  const hiddenAt = overlapFinder(spans);
  const index = indexOf(document.content);
  const fresh = followUps(document.content, spans).filter(
    (range) => document.isOpen(range) && !hiddenAt(range).some((span) => contains(span, range)),
  );
  const isShort = (range: TextRange) => wordsOf(index.textOf(range)).length <= MAX_FOLLOW_UP_WORDS;
  document.hides = [...document.hides, ...fresh.filter(isShort)];
  return fresh.filter((range) => !isShort(range));
}

/** Plans documents that nobody reviews: every proposal is accepted, unless a list says otherwise. */
export function planUnattended(
  documents: readonly { content: Content; proposals: readonly Mention[] }[],
  lists: Lists,
): UnattendedPlan[] {
  const decided = documents.map(({ content, proposals }) => decide(content, proposals, lists));
  const plan = () => planText(decided satisfies DecidedText[], lists.names);
  const unsettled = lists.onlyListed
    ? []
    : plan().map((spans, at) => acceptFollowUps(decided[at]!, spans));
  const planned = plan();

  // The list's own words win where its name stands, and serve for the entity everywhere else.
  const ownWords = new Map<HiddenSpan, string>();
  const byEntity = new Map<string, string>();
  for (const entry of lists.names)
    if (entry.replacement) byEntity.set(entityIdOf(entry), entry.replacement);
  planned.forEach((spans, at) => {
    for (const span of spans) {
      const [longest] = decided[at]!.listedAt(span).sort((a, b) => b.name.length - a.name.length);
      const replacement = longest?.replacement;
      if (!replacement) continue;
      ownWords.set(span, replacement);
      if (!byEntity.has(span.entity.id)) byEntity.set(span.entity.id, replacement);
    }
  });
  const labels = assignLabels(planned.flat());
  return planned.map((spans, at) => ({
    spans,
    edits: numberedEdits(spans, labels, byEntity).map((edit, position) => {
      return { ...edit, replacement: ownWords.get(spans[position]!) ?? edit.replacement };
    }),
    unsettled: unsettled[at] ?? [],
  }));
}
