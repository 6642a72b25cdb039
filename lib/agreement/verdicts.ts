/** Agreement on hide or keep, at the places that two or more people decided on. */
import { groupBy } from '@/lib/model/group-by';
import { sum } from '@/lib/model/sum';
import { type Counts, estimate, totalOf } from './bootstrap';
import type { Figures } from './figure';
import type { AnnotatedDocument } from './input';
import { placesAmong } from './marking';
import { nominalAlpha, observedAgreement, tallyNominal } from './nominal';

export type VerdictMeasure = 'verdictAgreement' | 'verdictAlpha';
export type VerdictAgreement = Figures<VerdictMeasure> & { places: number };

const [KEEP, HIDE] = [0, 1];
const LABELS = [KEEP, HIDE];

/** For each place, the verdicts. Who hid any part of a place counts as hiding it. */
function verdictsIn({ annotators }: AnnotatedDocument): number[][] {
  return placesAmong(annotators)
    .map((place) =>
      Array.from(groupBy(place, ({ by }) => by).values(), (own) =>
        own.every(({ span }) => span.verdict === 'keep') ? KEEP : HIDE,
      ),
    )
    .filter((verdicts) => verdicts.length >= 2);
}

function countsOf(places: readonly number[][]): Counts {
  const alike = [...groupBy(places, ({ length }) => length).values()];
  return totalOf(
    alike.map((own) => {
      const rows = own[0]!.map((_, person) => own.map((verdicts) => verdicts[person]!));
      return tallyNominal(rows, LABELS.length);
    }),
  );
}

export function measureVerdicts(documents: readonly AnnotatedDocument[]): VerdictAgreement {
  const anyKept = documents.some(({ annotators }) =>
    Object.values(annotators).some((spans) => spans.some(({ verdict }) => verdict === 'keep')),
  );
  const decided = anyKept ? documents.map(verdictsIn).filter(({ length }) => length > 0) : [];
  const figures = estimate(
    ['verdictAgreement', 'verdictAlpha'],
    decided.map(countsOf),
    (total) => ({
      verdictAgreement: observedAgreement(total, LABELS),
      verdictAlpha: nominalAlpha(total, LABELS),
    }),
    { reason: anyKept ? 'No two people decided on the same place.' : 'Nobody said “keep”.' },
  );
  return { ...figures, places: sum(decided, ({ length }) => length) };
}
