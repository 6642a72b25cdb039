import type { ReactNode } from 'react';
import type { DocumentView } from '@/lib/model/api';

/** The ways of working on a document, as a manager chooses between them. */
export const WAYS = {
  together: { title: 'Together', settings: { mode: 'together', withProposals: true } },
  independent: {
    title: 'Independent, with proposals',
    settings: { mode: 'independent', withProposals: true },
  },
  alone: {
    title: 'Independent, no proposals',
    settings: { mode: 'independent', withProposals: false },
  },
};

export type Way = keyof typeof WAYS;

export function wayOf({ mode, withProposals }: Pick<DocumentView, 'mode' | 'withProposals'>): Way {
  // An offline copy from before this setting existed has no value for it.
  return mode === 'independent' && withProposals === false ? 'alone' : mode;
}

/** Whether this person has to find the names without any help. */
export function worksUnaided(document: DocumentView): boolean {
  return !document.sees.colleagues && wayOf(document) === 'alone';
}

export function WayOptions(): ReactNode {
  return Object.entries(WAYS).map(([way, { title }]) => (
    <option key={way} value={way}>
      {title}
    </option>
  ));
}
