import type { Basis } from '@/lib/model/finish';
import { type GroupingAgreement, measureGrouping } from './grouping';
import type { AgreementInput } from './input';
import { hidesOf } from './marking';
import { measureMedia, type MediaAgreement } from './media';
import type { MethodScores } from './methods';
import { measureText, type TextAgreement } from './text';
import { estimateUnseen, type Unseen } from './unseen';
import { measureVerdicts, type VerdictAgreement } from './verdicts';

export type { AgreementInput } from './input';

/** Holds the ids, annotators and categories that it was given, and nothing of the text. */
export type Agreement = TextAgreement &
  MediaAgreement & {
    /** What the people could see while they worked, if that is known. */
    basis: Basis | 'unknown';
    independent: boolean;
    verdicts: VerdictAgreement;
    grouping: GroupingAgreement;
    unseen: Unseen;
  };

/** The most independent work at the top, and work on any other basis apart from it. */
export type Report = Agreement & {
  version: 1;
  others: Agreement[];
  methods: MethodScores[];
  /** While there are any, the final decisions that `methods` is judged by can still change. */
  openDisagreements?: number;
};

/** How far people agree. Only those who annotated the same document are compared. */
export function measureAgreement(
  { documents }: AgreementInput,
  basis: Agreement['basis'] = 'unknown',
): Agreement {
  const shared = documents.filter(({ annotators }) => Object.keys(annotators).length >= 2);
  const independent = basis === 'alone';
  return {
    basis,
    independent,
    ...measureText(documents.map((each) => ({ ...each, annotators: hidesOf(each.annotators) }))),
    verdicts: measureVerdicts(shared),
    grouping: measureGrouping(shared),
    ...measureMedia(shared),
    unseen: estimateUnseen(shared, independent),
  };
}
