import type { Database } from '../db/database';
import { blindDocuments, type Membership, type User } from '../permissions';

/** The ids of the documents whose entries someone does not get. */
export interface Withheld {
  /** The documents that they have yet to finish independently. */
  blind: string[];
  /**
   * `blind`, and the documents that were deleted before they had finished. The same text may have
   * been added again, so these are withheld for as long as the person has any independent work
   * left.
   */
  all: string[];
}

export async function withheldFrom(
  db: Database,
  user: User,
  membership: Membership,
): Promise<Withheld> {
  const blind = await blindDocuments(db, user, membership);
  if (blind.length === 0) return { blind, all: blind };
  const deleted = await db.nameEntry.findMany({
    where: { projectId: membership.projectId, blindUserIds: { has: user.id } },
    select: { documentId: true },
  });
  return { blind, all: [...blind, ...deleted.map(({ documentId }) => documentId)] };
}
