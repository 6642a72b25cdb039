import type { DecisionRecord } from '@/lib/formats/outputs/decisions';
import type { DecidedDocument } from '@/lib/plan';
import { withCurrentOffsets } from '@/lib/plan/offsets';
import type { Database } from '../db/database';

/** Everybody's decisions on a document, with the names of those who made them. */
export async function decisionRecordOf(
  db: Database,
  { id, fileName }: { id: string; fileName: string },
  { content, layers, rulings, recordings = [] }: DecidedDocument,
): Promise<DecisionRecord> {
  const ids = [...layers.map(({ ownerId }) => ownerId), ...rulings.map(({ by }) => by)];
  const people = await db.user.findMany({ where: { id: { in: [...new Set(ids)] } } });
  const nameOf = (userId: string): string =>
    people.find((person) => person.id === userId)?.name ?? 'Unknown';
  const decisions = [
    ...layers.flatMap(({ ownerId, decisions: own }) =>
      own.map((decision) => ({ decision, by: nameOf(ownerId) })),
    ),
    ...rulings.map((decision) => ({ decision, by: nameOf(decision.by), isRuling: true })),
  ].map((each) => ({ ...each, decision: withCurrentOffsets(each.decision, recordings) }));
  return { iri: `urn:uuid:${id}`, fileName, content, decisions };
}
