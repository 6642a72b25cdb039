// Hides, keeps, withholds and rules on what is selected.
import { quoted } from '@/lib/collab/step-labels';
import type { Category } from '@/lib/model/category';
import type { Decision, Verdict } from '@/lib/model/decision';
import { type Mention, overlapsText, rangeOf, type TextRange } from '@/lib/model/mention';
import { byPosition, contains } from '@/lib/model/range';
import { indexOf } from '@/lib/model/segment-index';
import { ofKind } from '@/lib/plan/effective-decisions';
import { counted } from '@/lib/text/plural';
import { fold } from '@/lib/text/words';
import type { Workspace } from '../workspace/context';
import { markAt, step } from '../workspace/navigation';
import { isOpenSpeech } from '../workspace/open-speech';
import {
  type Change,
  decideMentions,
  decideTimed,
  decisionsOn,
  isInPassage,
  isRefined,
  placementsOf,
  type Refinement,
  withholding,
  withVerdict,
} from './changes';
import { stepToOpenMask } from './open-masks';
import { settleSpeech } from './untyped-speech';

function apply({ session }: Workspace, { drafts, takeBack }: Change): Decision[] {
  return session.decide(drafts, takeBack);
}

/** Runs `work` as one step to undo, labelled with the verb and the quoted text. */
function onText(
  workspace: Workspace,
  verb: string,
  ranges: readonly TextRange[],
  work: () => void,
): void {
  const words = ranges[0] && quoted(indexOf(workspace.content).textOf(ranges[0]));
  const more = ranges.length > 1 ? ` and ${counted(ranges.length - 1, 'other place')}` : '';
  workspace.session.history.asOneStep(`${verb} ${words}${more}`, work);
}

/**
 * The mention that a verdict on `range` is about. Without a given category, it takes that of the
 * mark there. A name inside a passage does not take the passage's category, and hiding exactly a
 * withheld passage agrees that it be withheld.
 */
function mentionAt(
  workspace: Workspace,
  range: TextRange,
  { category, among = workspace.view.effective }: { category?: Category; among?: Decision[] } = {},
): Mention & Refinement {
  if (category) return { ...rangeOf(range), category };
  const hides = ofKind(decisionsOn({ ranges: [range] }, among), 'mention', 'hide');
  const passage = hides.find((each) => each.withheld && byPosition(each, range) === 0);
  if (passage) return { ...rangeOf(range), category: passage.category, withheld: passage.withheld };
  const marked = isInPassage(range, hides)
    ? hides.find((each) => contains(range, each))
    : markAt(workspace, range);
  return { ...rangeOf(range), category: marked?.category ?? 'person' };
}

/**
 * Decides any number of ranges as one step to undo. Without `category`, each keeps that of its
 * mark.
 */
export function decideAll(
  workspace: Workspace,
  ranges: readonly TextRange[],
  verdict: Verdict,
  category?: Category,
): void {
  const { content, own, view } = workspace;
  const among = decisionsOn({ ranges }, view.effective);
  const mentions = ranges.map((range) => mentionAt(workspace, range, { category, among }));
  onText(workspace, verdict, ranges, () =>
    apply(workspace, decideMentions(content, own, mentions, verdict)),
  );
}

/** After a proposal the next one is selected, so that one key is one decision. */
function decideText(
  workspace: Workspace,
  ranges: readonly TextRange[],
  verdict: Verdict,
  category?: Category,
): void {
  const wasProposed = markAt(workspace, ranges[0]!)?.state === 'proposed';
  decideAll(workspace, ranges, verdict, category);
  if (wasProposed) step(workspace, workspace.currentView().undecided, 1);
}

export function decide(workspace: Workspace, verdict: Verdict, category?: Category): void {
  const { selection, canDecide, own, select } = workspace;
  if (!selection || !canDecide) return;
  if (selection.ranges) return decideText(workspace, selection.ranges, verdict, category);
  if (isOpenSpeech(selection.timed)) return settleSpeech(workspace, selection.timed, verdict);
  const [made] = apply(workspace, decideTimed(own, selection.timed, verdict));
  if (selection.timed.kind === 'mask' && selection.timed.unconfirmed) {
    if (!stepToOpenMask(workspace)) select(made!.id);
  } else if (own.includes(selection.timed)) select(made!.id);
}

/** Decides the selection with every undecided proposal of its words or, to hide, of its entity. */
export function decideAlike(workspace: Workspace, verdict: Verdict): void {
  const { selection, canDecide, content, view } = workspace;
  const range = selection?.ranges?.[0];
  if (!range || !canDecide) return;
  const { textOf, compare } = indexOf(content);
  const { category, withheld } = mentionAt(workspace, range);
  // A withheld passage or a selection of several rows is not a name, so it is decided alone.
  if (withheld || selection.ranges!.length > 1) return decide(workspace, verdict);
  const keyOf = (each: TextRange): string =>
    verdict === 'hide' ? view.entityOf({ name: textOf(each), category }).id : fold(textOf(each));
  const key = keyOf(range);
  const alike = view.undecided.filter((mark) => keyOf(mark) === key && compare(mark, range) !== 0);
  decideText(workspace, [range, ...alike], verdict, category);
}

export function withhold(workspace: Workspace): void {
  const { selection, canDecide, content, own } = workspace;
  const ranges = selection?.ranges;
  if (!ranges || !canDecide) return;
  onText(workspace, 'withhold', ranges, () => apply(workspace, withholding(content, own, ranges)));
}

function verbFor(refinement: Refinement): string {
  if (refinement.refersTo) return 'say who is meant by';
  if (refinement.replacement === undefined) return 'give the usual replacement to';
  return refinement.replacement ? 'paraphrase' : 'delete';
}

/** Gives a mention a paraphrase or a referent, and keeps the rest of the user's decision on it. */
export function refine(workspace: Workspace, mark: Mention, refinement: Refinement): void {
  const { content, own } = workspace;
  const [earlier] = ofKind(decisionsOn({ ranges: [mark] }, own), 'mention', 'hide').sort(
    byPosition,
  );
  const mention = { ...rangeOf(mark), category: (earlier ?? mark).category, ...refinement };
  onText(workspace, verbFor(refinement), [mark], () =>
    apply(workspace, decideMentions(content, own, [mention], 'hide')),
  );
}

export function takeBack({ selection, own, session, content }: Workspace): void {
  if (!selection) return;
  const all = decisionsOn(selection, own);
  // If a name inside a passage is selected, take back the decision on the name and leave the
  // passage.
  const [only] = selection.ranges?.length === 1 ? selection.ranges : [];
  const inner = only && isInPassage(only, all) ? all.filter((each) => contains(only, each)) : [];
  const mentions = inner.length > 0 ? inner : all;
  const placements = selection.ranges?.flatMap((range) => placementsOf(range, own)) ?? [];
  // Taking back a "keep" hides the name again, and then its placement is needed.
  const isKept = mentions.some(({ verdict }) => verdict === 'keep');
  const said = isKept ? mentions : [...mentions, ...placements];
  const corrected =
    selection.ranges?.map((range) => indexOf(content).get(range.segmentId)?.corrects ?? range) ??
    [];
  const corrections = ofKind(own, 'correction', 'hide').filter((each) =>
    corrected.some((range) => overlapsText(range, each)),
  );
  const ids = (said.length > 0 ? said : corrections).map(({ id }) => id);
  if (ids.length > 0) session.decide([], ids);
}

/** Rules on the selection, over all the decisions that the adjudicator sees on it. */
export function rule(workspace: Workspace, verdict: Verdict): void {
  const { selection, session, view, select, content } = workspace;
  if (!selection) return;
  const seen = (part: typeof selection): string[] =>
    decisionsOn(part, view.effective).map(({ id }) => id);
  if (selection.timed)
    return select(session.rule(withVerdict(selection.timed, verdict), seen(selection)).id);
  onText(workspace, `rule to ${verdict}`, selection.ranges, () => {
    for (const range of selection.ranges) {
      const said = ofKind(decisionsOn({ ranges: [range] }, view.effective), 'mention', 'hide');
      // A ruling keeps passages and paraphrases as a verdict in one's own layer would, and sets all
      // other decisions aside.
      const refined = said.filter((each) => each.withheld ?? isRefined(each));
      const change = decideMentions(content, refined, [mentionAt(workspace, range)], verdict);
      const plain = seen({ ranges: [range] }).filter(
        (id) => !refined.some((each) => each.id === id),
      );
      session.ruleAll(change.drafts, [...plain, ...change.takeBack]);
    }
  });
}
