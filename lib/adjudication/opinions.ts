import type { Decision, MaskDecision, MentionDecision, RegionDecision } from '@/lib/model/decision';
import { rangeOf } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { ofKind } from '@/lib/plan/standing';
import { planText } from '@/lib/plan/text';

export type Disputable = MentionDecision | RegionDecision | MaskDecision;

/** One standing decision or ruling, and whose it is. */
export interface Opinion<D extends Disputable = Disputable> {
  by: string;
  decision: D;
  isRuling?: true;
  /** Nobody pressed a key here: it follows from a name that this person hid elsewhere. */
  isImplied?: true;
}

/** What a person's own decisions hide by themselves, as that person saw it on their screen. */
export function impliedBy(content: Content, decisions: readonly Decision[]): MentionDecision[] {
  const hides = ofKind(decisions, 'mention', 'hide').filter(({ withheld }) => !withheld);
  const [spans] = planText([{ content, hides, keeps: ofKind(decisions, 'mention', 'keep') }]);
  return spans!
    .filter(({ cause }) => cause !== 'decision')
    .map((span) => ({
      ...rangeOf(span),
      ...{ id: '', at: 0, kind: 'mention', verdict: 'hide', category: span.category },
    }));
}
