import type { Difference } from '@/lib/adjudication/differences';
import type { Disagreement, DisputedKind } from '@/lib/adjudication/disagreements';

const DIFFERENCES: Record<Difference, string> = {
  verdict: 'Hide or keep',
  missed: 'Missed',
  edges: 'Edges',
  category: 'Category',
  entity: 'Entity',
};

const SUBJECTS: Record<DisputedKind, string> = {
  mention: '',
  passage: 'Passage',
  region: 'Region',
  mask: 'Mask',
};

export function titleOf({ subject, difference }: Disagreement): string {
  const what = DIFFERENCES[difference];
  return subject === 'mention' ? what : `${SUBJECTS[subject]}: ${what.toLowerCase()}`;
}
