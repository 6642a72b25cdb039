import type { Layer } from './decision';

/**
 * What a person could see while they worked, the most first: colleagues' decisions, the proposals
 * that colleagues got too, or the document alone. Only the last is independent.
 */
export const BASES = ['together', 'proposals', 'alone'] as const;
export type Basis = (typeof BASES)[number];

/** A layer as it stood when its owner finished the document. */
export interface FinishedLayer extends Layer {
  basis: Basis;
}

/** The least independent of them. */
export function weakestOf(bases: readonly Basis[]): Basis {
  return BASES.find((basis) => bases.includes(basis)) ?? 'alone';
}
