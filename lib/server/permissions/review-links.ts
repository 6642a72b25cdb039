import type { Database, ReviewLink } from '../db/database';
import { HttpError } from '../http/errors';
import { tokenHash } from '../runtime/secrets';

/** Throws unless the token is that of a link which is still in force, and of `linkId` if given. */
export async function authoriseReviewer(
  db: Database,
  token: string,
  linkId?: string,
): Promise<ReviewLink> {
  const link = await db.reviewLink.findUnique({
    where: { tokenHash: tokenHash(token), revokedAt: null, expiresAt: { gt: new Date() } },
  });
  if (link && (linkId ?? link.id) === link.id) return link;
  throw new HttpError(410, 'spent', 'This link has expired or been withdrawn. Ask for a new one.');
}
