import type { Decision, MaskDecision, MentionDecision, RegionDecision } from '@/lib/model/decision';
import { type Mention, rangeOf } from '@/lib/model/mention';
import { byPosition } from '@/lib/model/range';
import type { DecidedDocument } from '@/lib/plan';
import { claimsIn, contestedAmong } from '@/lib/plan/claims';
import { decidedText, withOwnNames } from '@/lib/plan/decided-text';
import { planOfOne } from '@/lib/plan/one-person';

export type Disputable = MentionDecision | RegionDecision | MaskDecision;

/** One effective decision or ruling, and whose it is. */
export interface Opinion<D extends Disputable = Disputable> {
  by: string;
  decision: D;
  isRuling?: true;
  /** Nobody pressed a key here: it follows from a name that this person hid elsewhere. */
  isImplied?: true;
}

/** The opinion of someone whose hide elsewhere reaches this place. */
export function impliedOpinion(by: string, mention: Mention): Opinion<MentionDecision> {
  const decision: MentionDecision = {
    ...rangeOf(mention),
    ...{ id: '', at: 0, kind: 'mention', verdict: 'hide', category: mention.category },
  };
  return { by, decision, isImplied: true };
}

/** What a person's own decisions hide by themselves, as that person saw it on their screen. */
export function impliedBy(document: DecidedDocument, decisions: readonly Decision[]): Mention[] {
  const own = decisions.filter((each) => each.kind === 'mention' && !each.withheld);
  return planOfOne(document, own).spans.filter(({ cause }) => cause !== 'decision');
}

/** The hides that reach a place which a colleague has kept, from this document or another. */
export function contestedIn(document: DecidedDocument): Opinion<MentionDecision>[] {
  const text = decidedText(document);
  if (text.keeps.length === 0) return [];
  const claims = claimsIn(text, withOwnNames(document.hiddenNames ?? [], text));
  return contestedAmong(claims, text.keeps)
    .sort(byPosition)
    .flatMap(({ by, name, ...range }) =>
      by.map((id) => impliedOpinion(id, { ...range, category: name.category })),
    );
}
