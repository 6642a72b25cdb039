// Deciding on what is selected.
import type { Category } from '@/lib/model/category';
import type { Decision, Verdict } from '@/lib/model/decision';
import { type Mention, rangeOf, type TextRange } from '@/lib/model/mention';
import { indexOf } from '@/lib/model/segment-index';
import { ofKind } from '@/lib/plan/standing';
import { fold } from '@/lib/text/words';
import { type Change, decideMentions, decideTimed, decisionsOn, type Refinement } from './changes';
import type { Workspace } from './context';
import { markAt, step } from './navigation';

function apply({ session }: Workspace, { drafts, takeBack }: Change): Decision[] {
  return session.decide(drafts, takeBack);
}

function mentionAt(workspace: Workspace, range: TextRange, category?: Category): Mention {
  return {
    ...rangeOf(range),
    category: category ?? markAt(workspace, range)?.category ?? 'person',
  };
}

/** After a proposal the next one is selected, so that one key is one decision. */
function decideText(
  workspace: Workspace,
  ranges: readonly TextRange[],
  verdict: Verdict,
  category?: Category,
): void {
  const wasProposed = markAt(workspace, ranges[0]!)?.state === 'proposed';
  const mentions = ranges.map((range) => mentionAt(workspace, range, category));
  apply(workspace, decideMentions(workspace.content, workspace.own, mentions, verdict));
  if (wasProposed) step(workspace, workspace.currentView().undecided, 1);
}

export function decide(workspace: Workspace, verdict: Verdict, category?: Category): void {
  const { subject, canDecide, own, select } = workspace;
  if (!subject || !canDecide) return;
  if (subject.ranges) return decideText(workspace, subject.ranges, verdict, category);
  const [made] = apply(workspace, decideTimed(own, subject.timed, verdict));
  if (own.includes(subject.timed)) select(made!.id);
}

/** Decides the selection together with every undecided proposal of the same words. */
export function decideAlike(workspace: Workspace, verdict: Verdict): void {
  const { subject, canDecide, content, view } = workspace;
  const range = subject?.ranges?.[0];
  if (!range || !canDecide) return;
  const { textOf, compare } = indexOf(content);
  const words = fold(textOf(range));
  const alike = view.undecided.filter(
    (mark) => fold(textOf(mark)) === words && compare(mark, range) !== 0,
  );
  decideText(workspace, [range, ...alike], verdict, mentionAt(workspace, range).category);
}

/** Hides a mention with a paraphrase or a referent, on top of what one had said of it. */
export function refine(workspace: Workspace, mark: Mention, refinement: Refinement): void {
  const { content, own } = workspace;
  const [earlier] = ofKind(decisionsOn({ ranges: [mark] }, own), 'mention', 'hide');
  const { refersTo, replacement, category = mark.category } = earlier ?? {};
  const mention = { ...rangeOf(mark), category, refersTo, replacement, ...refinement };
  apply(workspace, decideMentions(content, own, [mention], 'hide'));
}

export function takeBack({ subject, own, session }: Workspace): void {
  const ids = subject ? decisionsOn(subject, own).map(({ id }) => id) : [];
  if (ids.length > 0) session.decide([], ids);
}

/** Rules on the selection, over all the decisions that the adjudicator sees on it. */
export function rule(workspace: Workspace, verdict: Verdict): void {
  const { subject, session, view, select } = workspace;
  if (!subject) return;
  const seen = (part: typeof subject): string[] =>
    decisionsOn(part, view.standing).map(({ id }) => id);
  if (subject.timed) return select(session.rule({ ...subject.timed, verdict }, seen(subject)).id);
  for (const range of subject.ranges) {
    session.rule(
      { kind: 'mention', verdict, ...mentionAt(workspace, range) },
      seen({ ranges: [range] }),
    );
  }
}
