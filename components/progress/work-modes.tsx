import type { ReactNode } from 'react';
import type { DocumentView } from '@/lib/model/api';

/** The ways of working on a document, as a manager chooses between them. */
export const WORK_MODES = {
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

export type WorkMode = keyof typeof WORK_MODES;

export function workModeOf({
  mode,
  withProposals,
}: Pick<DocumentView, 'mode' | 'withProposals'>): WorkMode {
  // An offline copy from before this setting existed has no value for it.
  return mode === 'independent' && withProposals === false ? 'alone' : mode;
}

/** Whether this person has to find the names without any help. */
export function worksUnaided(document: DocumentView): boolean {
  return !document.sees.colleagues && workModeOf(document) === 'alone';
}

export function WorkModeOptions(): ReactNode {
  return Object.entries(WORK_MODES).map(([mode, { title }]) => (
    <option key={mode} value={mode}>
      {title}
    </option>
  ));
}
