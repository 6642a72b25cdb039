import type { Eagerness } from '@/lib/detect/eagerness';
import { afterRejections, type TeamNames } from '@/lib/detect/team';
import type { Decision } from '@/lib/model/decision';
import type { EntityEdits } from '@/lib/model/entity';
import type { Proposal } from '@/lib/model/mention';
import type { HiddenSpan } from '@/lib/model/plan';
import type { Content } from '@/lib/model/segment';
import { keptNamesOf } from '@/lib/pseudonyms/entities';
import type { Pseudonymiser } from '@/lib/pseudonyms/pseudonymiser';
import { undecided } from './undecided';

/** What a project says about proposals, whatever the document. */
export interface Policy {
  team: TeamNames;
  edits: EntityEdits;
  eagerness?: Eagerness;
  pseudonymiser: Pseudonymiser;
}

/** What people still have to decide in a document: the same in the workspace and in an export. */
export function openProposals(
  {
    content,
    standing,
    spans,
  }: { content: Content; standing: readonly Decision[]; spans: readonly HiddenSpan[] },
  found: readonly Proposal[],
  { team, edits, eagerness, pseudonymiser }: Policy,
): Proposal[] {
  const proposals = afterRejections(content, found, team, eagerness);
  const open = undecided(content, proposals, standing, spans, team.hidden, pseudonymiser.language);
  return pseudonymiser.toDecide(content, open, keptNamesOf(edits), team.hidden);
}
