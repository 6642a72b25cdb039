import { parseScheme, type Scheme, type StrategyId } from '@/lib/model/scheme';

export const DEFAULT_SCHEME = parseScheme({
  name: 'numbered',
  description:
    'Name#1, Place#1: the same number for an entity on every tier and in every document.',
  otherwise: {
    strategy: 'numbered',
    rationale: 'Hide whatever could point to a person. The number lets readers follow who is who.',
  },
});

/** The schemes that Sotto ships. */
export const SCHEMES: readonly Scheme[] = [DEFAULT_SCHEME];

/** What each strategy does, for the scheme's editor. */
export const STRATEGY_LABELS: Record<StrategyId, string> = {
  numbered: 'A number: Name#1',
  letter: 'A letter: A, place B',
  invented: 'Another name: Mary',
  generalised: 'A description: early 2000s',
  placeholder: 'A placeholder with the word’s tags',
  deleted: 'Deleted',
  kept: 'Kept, and not proposed',
};
