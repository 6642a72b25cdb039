// Checking a password that a caller sent, under the rate limits.
import type { z } from 'zod';
import type { Call } from '../api/route';
import type { User } from '../permissions';
import { checkPassword, type credentialsSchema, type WithAccounts } from './accounts';

export async function signIn(
  { accounts, limits, request, setCookies }: Call & WithAccounts,
  credentials: z.infer<typeof credentialsSchema>,
): Promise<void> {
  setCookies(
    await limits.tryPassword(request, credentials.email, () => accounts.signIn(credentials)),
  );
}

/**
 * Asks a signed-in user for their password, so that a browser left open is not enough to take the
 * account over.
 */
export function confirmPassword(
  { db, limits, request, user }: Call & { user: User },
  password: string,
): Promise<void> {
  return limits.tryPassword(request, user.email, () => checkPassword(db, user.id, password));
}
