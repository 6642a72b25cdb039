// An account's connection to the institution's sign-in.

export const PROVIDER_PREFIX = 'oidc:';

/** Selects a person's connection among their ways of signing in. */
export function connectionOf(userId: string): {
  userId: string;
  providerId: { startsWith: string };
} {
  return { userId, providerId: { startsWith: PROVIDER_PREFIX } };
}
