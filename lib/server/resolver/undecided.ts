import type { Proposal } from '@/lib/model/mention';
import { openProposals } from '@/lib/plan/open-proposals';
import type { NamedDocument } from '@/lib/release/document';
import { proposalsIn } from '../detection';
import type { Stores } from '../storage/stores';
import { pseudonymiserFor } from './current-project';
import type { ProjectSnapshot } from './snapshot';

/**
 * Gives a function that lists a document's undecided proposals. It runs the recognisers if need be,
 * since the document may never have been opened, and sets `proposals` on the document.
 */
export async function undecidedFinder(
  stores: Stores,
  { projectId, scheme, settings, team, edits }: Omit<ProjectSnapshot, 'documents'>,
  signal: AbortSignal,
): Promise<(document: NamedDocument) => Promise<Proposal[]>> {
  const pseudonymiser = await pseudonymiserFor(projectId, scheme, settings);
  const policy = { team, edits, eagerness: settings.eagerness, pseudonymiser };
  return async (document) => {
    document.proposals = await proposalsIn(stores, document.id, document.content, settings, signal);
    return openProposals(document, document.proposals, policy);
  };
}
