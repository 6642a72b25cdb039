import type { Strategy } from './strategy';

/** An id or a file name must not become empty or equal to another, so there the number stands. */
export const deleted: Strategy = ({ segment }) =>
  segment.hidden ? undefined : { phrase: { kind: 'fixed', head: '' } };
