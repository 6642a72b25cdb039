import type { Eagerness } from '@/lib/detect/eagerness';
import { afterRejections, type TeamWords } from '@/lib/detect/team';
import type { EntityEdits } from '@/lib/model/entity';
import type { Proposal } from '@/lib/model/mention';
import type { Plan } from '@/lib/model/plan';
import { keptNamesOf } from '@/lib/pseudonyms/entities';
import type { Pseudonymiser } from '@/lib/pseudonyms/pseudonymiser';
import type { DecidedDocument } from './document';
import { effectiveDecisions } from './effective-decisions';
import { undecided } from './undecided';

/** What a project says about proposals, whatever the document. */
export interface Policy {
  team: TeamWords;
  edits: EntityEdits;
  eagerness?: Eagerness;
  pseudonymiser: Pseudonymiser;
}

/** What people still have to decide in a document: the same in the workspace and in an export. */
export function openProposals(
  { content, layers, rulings, plan, hiddenNames }: DecidedDocument & { plan: Pick<Plan, 'spans'> },
  found: readonly Proposal[],
  { team, edits, eagerness, pseudonymiser }: Policy,
): Proposal[] {
  const proposals = afterRejections(content, found, team, eagerness);
  const effective = effectiveDecisions(layers, rulings);
  // A candidate that an earlier version froze does not say which names bear on a document.
  const names = hiddenNames ?? team.hidden;
  const open = undecided(content, proposals, effective, plan.spans, names, pseudonymiser.language);
  return pseudonymiser.toDecide(content, open, keptNamesOf(edits), team.hidden);
}
