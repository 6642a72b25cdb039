import useSWR from 'swr';
import { createContext, use } from 'react';
import type { SessionView, UserView } from '@/lib/model/api';
import { ApiError, request } from '../api/client';
import type { Answer } from '../api/loaded';

/** Set while the device is wiped but the server has not ended the sign-in. */
const PENDING_KEY = 'sotto:v1:signing-out';

export const UserContext = createContext<UserView | null>(null);

export function useSession(): Answer<SessionView> {
  const read = (): Promise<SessionView> => finishSignOut().then(() => request('GET', '/session'));
  return useSWR<SessionView, ApiError>('/session', read, { dedupingInterval: 0 });
}

export function useUser(): UserView {
  return use(UserContext)!;
}

/** Only the server can remove the cookie, so a sign-out made offline is finished at the next visit. */
async function finishSignOut(): Promise<void> {
  if (!isPending()) return;
  await request('DELETE', '/session').catch((error: unknown) => {
    if (!(error instanceof ApiError && error.code === 'signed-out')) throw error;
  });
  localStorage.removeItem(PENDING_KEY);
}

function isPending(): boolean {
  try {
    return localStorage.getItem(PENDING_KEY) !== null;
  } catch {
    return false;
  }
}

/** Ends the sign-in on the server. Offline it leaves a note, so that the next visit does. */
export async function endSession(): Promise<void> {
  await request('DELETE', '/session').catch(() => localStorage.setItem(PENDING_KEY, ''));
}
