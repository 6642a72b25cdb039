import { wipeDevice } from '@/lib/collab/device-notes';
import { removeOfflineCopiesUnlessOf } from '../offline/offline-owner';
import { sendMinutes } from '../progress/minutes';
import { endSession } from '../sign-in/session';

export async function signOut(userId: string): Promise<void> {
  await removeOfflineCopiesUnlessOf();
  await sendMinutes(userId);
  await wipeDevice(userId);
  await endSession();
  // A new page load leaves nothing of this person in memory.
  location.assign('/');
}
