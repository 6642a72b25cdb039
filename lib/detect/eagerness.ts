/** How readily proposals are made, from the fewest to the most. */
export const EAGERNESS = ['careful', 'balanced', 'eager'] as const;

export type Eagerness = (typeof EAGERNESS)[number];

export const DEFAULT_EAGERNESS: Eagerness = 'balanced';

/** The score from which the vote makes a proposal. */
export const MIN_SCORE: Record<Eagerness, number> = { careful: 0.5, balanced: 0.25, eager: 0.1 };
