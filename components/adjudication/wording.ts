import type { Difference } from '@/lib/adjudication/differences';
import type { Disagreement, DisputedKind } from '@/lib/adjudication/disagreements';

const DIFFERENCES: Record<Difference, string> = {
  verdict: 'Hide or keep',
  missed: 'Missed',
  edges: 'Edges',
  category: 'Category',
  entity: 'Entity',
};

const KINDS: Record<DisputedKind, string> = {
  mention: '',
  passage: 'Passage',
  region: 'Region',
  mask: 'Mask',
};

export function titleOf({ kind, difference }: Disagreement): string {
  const what = DIFFERENCES[difference];
  return kind === 'mention' ? what : `${KINDS[kind]}: ${what.toLowerCase()}`;
}
