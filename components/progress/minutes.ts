// The minutes in which a person worked. They wait in localStorage, a key each, until the server has them.
import { keysUnder, minutesPrefix } from '@/lib/collab/device-notes';
import { groupBy } from '@/lib/model/group-by';
import type { Phase } from '@/lib/model/progress';
import { ApiError, request } from '../api/client';

const BATCH_SIZE = 5000;
/** After one of these errors the minutes are dropped, since the server will never accept them. */
const REFUSALS = ['not-found', 'forbidden', 'invalid'];

export function noteMinute(userId: string, projectId: string, minute: number, phase: Phase): void {
  try {
    localStorage.setItem(`${minutesPrefix(userId)}${projectId}:${minute}`, phase);
  } catch {
    // Time that cannot be noted is no reason to disturb the work.
  }
}

/**
 * Sends the noted minutes. Sending one twice does no harm, and those that do not arrive stay for
 * the next time.
 */
export async function sendMinutes(userId: string): Promise<void> {
  const waiting = keysUnder(minutesPrefix(userId)).map((key) => {
    const [projectId, minute] = key.split(':').slice(-2);
    return { key, projectId, minute: Number(minute), phase: localStorage.getItem(key) };
  });
  for (const [projectId, own] of groupBy(waiting, (each) => each.projectId)) {
    const batch = own.filter(({ phase }) => phase).slice(0, BATCH_SIZE);
    try {
      const minutes = batch.map(({ minute, phase }) => ({ minute, phase }));
      await request('POST', `/projects/${projectId}/active-minutes`, { minutes });
    } catch (error) {
      if (!(error instanceof ApiError && REFUSALS.includes(error.code))) return;
    }
    for (const { key } of batch) localStorage.removeItem(key);
  }
}
