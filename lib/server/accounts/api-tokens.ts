// A token holds no rights. It only says who is calling, so it follows every change of their roles.
import type { IncomingHttpHeaders } from 'node:http';
import type { Database } from '../db/database';
import type { User } from '../permissions';
import { randomToken, tokenHash } from '../runtime/secrets';

/** Lets people and secret scanners recognise a leaked token as Sotto's. */
const PREFIX = 'sotto_';
/**
 * A token's last use is noted only this often, so that a busy script does not cost a write a call.
 */
const LAST_USE_PRECISION_MS = 60_000;

export function newApiToken(): string {
  return PREFIX + randomToken();
}

/**
 * The request's bearer token. Other kinds of `Authorization` are ignored, as they may be for a
 * proxy.
 */
export function bearerIn({ authorization = '' }: IncomingHttpHeaders): string | undefined {
  return /^Bearer\b(.*)$/i.exec(authorization)?.[1]!.trim();
}

/**
 * The owner of a token that has not expired or been revoked. It also notes that the token was used.
 */
export async function tokenOwner(db: Database, token: string): Promise<User | undefined> {
  const now = new Date();
  const row = await db.apiToken.findUnique({
    where: { tokenHash: tokenHash(token) },
    include: { user: { select: { id: true, name: true, email: true, isAdmin: true } } },
  });
  if (!row || (row.expiresAt && row.expiresAt <= now)) return undefined;
  if (now.getTime() - (row.lastUsedAt?.getTime() ?? 0) >= LAST_USE_PRECISION_MS)
    await db.apiToken.updateMany({ where: { id: row.id }, data: { lastUsedAt: now } });
  return row.user;
}
