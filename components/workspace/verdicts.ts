// Deciding on what is selected.
import type { Category } from '@/lib/model/category';
import type { Decision, Verdict } from '@/lib/model/decision';
import { type Mention, overlapsText, rangeOf, type TextRange } from '@/lib/model/mention';
import { indexOf } from '@/lib/model/segment-index';
import { timeOf } from '@/lib/plan/file-times';
import { ofKind } from '@/lib/plan/standing';
import { fold } from '@/lib/text/words';
import { isOpenSpeech, settleSpeech } from '../sound/untyped';
import { stepToOpen } from '../video/open-masks';
import {
  type Change,
  decideMentions,
  decideTimed,
  decisionsOn,
  placementsOf,
  type Refinement,
  withVerdict,
} from './changes';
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
  if (isOpenSpeech(subject.timed)) return settleSpeech(workspace, subject.timed, verdict);
  const [made] = apply(workspace, decideTimed(own, subject.timed, verdict));
  if (subject.timed.kind === 'mask' && subject.timed.unconfirmed) {
    if (!stepToOpen(workspace)) select(made!.id);
  } else if (own.includes(subject.timed)) select(made!.id);
}

/** Decides the selection with every undecided proposal of its words or, to hide, of its entity. */
export function decideAlike(workspace: Workspace, verdict: Verdict): void {
  const { subject, canDecide, content, view } = workspace;
  const range = subject?.ranges?.[0];
  if (!range || !canDecide) return;
  const { textOf, compare } = indexOf(content);
  const { category } = mentionAt(workspace, range);
  const keyOf = (each: TextRange): string =>
    verdict === 'hide' ? view.entityOf({ name: textOf(each), category }).id : fold(textOf(each));
  const key = keyOf(range);
  const alike = view.undecided.filter((mark) => keyOf(mark) === key && compare(mark, range) !== 0);
  decideText(workspace, [range, ...alike], verdict, category);
}

/** Decides many marks as one step to undo, each in its own category. */
export function decideAll(workspace: Workspace, marks: readonly Mention[], verdict: Verdict): void {
  const mentions = marks.map((mark) => mentionAt(workspace, mark));
  apply(workspace, decideMentions(workspace.content, workspace.own, mentions, verdict));
}

/** Takes the selected text out, with the sound and the picture from its start to its end. */
export function withhold(workspace: Workspace): void {
  const { subject, canDecide, content, own } = workspace;
  if (!subject?.ranges || !canDecide) return;
  // The decision holds the transcript's own times. Word times take their place in the plan.
  const times = subject.ranges.flatMap((range) => {
    const segment = indexOf(content).get(range.segmentId);
    return (segment && timeOf(segment, range)) ?? [];
  });
  const time =
    times.length > 0
      ? {
          start: Math.min(...times.map(({ start }) => start)),
          end: Math.max(...times.map(({ end }) => end)),
        }
      : undefined;
  const mentions = subject.ranges.map((range) => ({
    ...rangeOf(range),
    category: 'other',
    withheld: { time },
  }));
  // One's own hides inside it stay, as those names have to be hidden elsewhere too.
  apply(
    workspace,
    decideMentions(
      content,
      own.filter((each) => each.kind === 'mention' && (each.withheld || each.verdict === 'keep')),
      mentions,
      'hide',
    ),
  );
}

/** Hides a mention with a paraphrase or a referent, on top of what one had said of it. */
export function refine(workspace: Workspace, mark: Mention, refinement: Refinement): void {
  const { content, own } = workspace;
  const [earlier] = ofKind(decisionsOn({ ranges: [mark] }, own), 'mention', 'hide');
  const { refersTo, replacement, withheld, category = mark.category } = earlier ?? {};
  const mention = { ...rangeOf(mark), category, refersTo, replacement, withheld, ...refinement };
  apply(workspace, decideMentions(content, own, [mention], 'hide'));
}

export function takeBack({ subject, own, session, content }: Workspace): void {
  if (!subject) return;
  const mentions = decisionsOn(subject, own);
  const placements = subject.ranges?.flatMap((range) => placementsOf(range, own)) ?? [];
  // Taking back a "keep" hides the name again, and then its placement is needed.
  const isKept = mentions.some(({ verdict }) => verdict === 'keep');
  const said = isKept ? mentions : [...mentions, ...placements];
  const corrected =
    subject.ranges?.map((range) => indexOf(content).get(range.segmentId)?.corrects ?? range) ?? [];
  const corrections = ofKind(own, 'correction', 'hide').filter((each) =>
    corrected.some((range) => overlapsText(range, each)),
  );
  const ids = (said.length > 0 ? said : corrections).map(({ id }) => id);
  if (ids.length > 0) session.decide([], ids);
}

/** Rules on the selection, over all the decisions that the adjudicator sees on it. */
export function rule(workspace: Workspace, verdict: Verdict): void {
  const { subject, session, view, select } = workspace;
  if (!subject) return;
  const seen = (part: typeof subject): string[] =>
    decisionsOn(part, view.standing).map(({ id }) => id);
  if (subject.timed)
    return select(session.rule(withVerdict(subject.timed, verdict), seen(subject)).id);
  for (const range of subject.ranges) {
    session.rule(
      { kind: 'mention', verdict, ...mentionAt(workspace, range) },
      seen({ ranges: [range] }),
    );
  }
}
