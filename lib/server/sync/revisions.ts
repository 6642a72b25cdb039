// Tells open documents when their project's hidden names, labels or settings have changed.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Revisions } from '@/lib/collab/messages';
import { revisionsOf } from '../changes';
import type { Database } from '../db/database';
import { repeat } from '../runtime/repeat';

/**
 * The database is polled, with one small query for all open projects, since the worker that made an
 * entry may have no Redis to announce it.
 */
const POLL_MS = 400;
/**
 * Each page that is told fetches the change. So pages are told this far apart, and not all at once.
 */
const TURN_MS = 30;

type Listener = (revisions: Revisions) => void;

export interface RevisionWatch {
  /**
   * Calls `listener` at the next poll and after each change. Gives a function that unsubscribes.
   */
  follow(projectId: string, listener: Listener): () => void;
  stop(): Promise<void>;
}

export function watchRevisions(db: Database): RevisionWatch {
  const followers = new Set<{ projectId: string; listener: Listener; told?: string }>();
  const polling = repeat('Changes to hidden names cannot be read', POLL_MS, async (stopping) => {
    const ids = new Set(Array.from(followers, ({ projectId }) => projectId));
    if (ids.size === 0) return;
    const current = await revisionsOf(db, [...ids]);
    for (const follower of [...followers]) {
      const revisions = current.get(follower.projectId);
      const told = JSON.stringify(revisions);
      if (!revisions || told === follower.told || stopping.aborted) continue;
      follower.told = told;
      follower.listener(revisions);
      await sleep(TURN_MS);
    }
  });
  return {
    follow(projectId, listener) {
      const follower = { projectId, listener };
      followers.add(follower);
      return () => followers.delete(follower);
    },
    stop: polling.stop,
  };
}
