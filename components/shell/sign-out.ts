import { wipeDevice } from '@/lib/collab/device-notes';
import { ApiError, request } from '../api/client';
import { removeOfflineCopiesUnlessOf } from '../offline/offline-owner';
import { sendMinutes } from '../progress/minutes';

/** Set while the device is wiped but the server has not ended the sign-in. */
const PENDING_KEY = 'sotto:v1:signing-out';

/** Only the server can remove the cookie, so a sign-out made offline is finished at the next visit. */
export async function finishSignOut(): Promise<void> {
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

export async function signOut(userId: string): Promise<void> {
  await removeOfflineCopiesUnlessOf();
  await sendMinutes(userId);
  await wipeDevice(userId);
  await request('DELETE', '/session').catch(() => localStorage.setItem(PENDING_KEY, ''));
  // A new page load leaves nothing of this person in memory.
  location.assign('/');
}
