import type { Background } from '../background/background';
import type { Settings } from '../runtime/settings';
import type { Stores } from '../storage/stores';

/** What a route can ask of the sync sockets. */
export interface Sockets {
  /** Drops these people's sockets. They connect again, with the rights that they have then. */
  reauthorise(userIds: readonly string[]): void;
  /** Tells a document's readers who has a layer on it. */
  announceLayers(documentId: string): Promise<void>;
  /** Passes what has been stored for a Yjs document to those who have it open, on any server. */
  announceUpdate(name: string): Promise<void>;
  /** Tells the other processes that there are files to remove. */
  announceDeletion(): void;
}

/** What every route is given. A feature that needs more says so in the type of its routes. */
export interface Services extends Stores {
  settings: Settings;
  background: Background;
  sync: Sockets;
}

/** Drops the sockets of all members. Their open pages connect again, and read the document anew. */
export async function reauthoriseTeam({ db, sync }: Services, projectId: string): Promise<void> {
  const members = await db.member.findMany({ where: { projectId } });
  sync.reauthorise(members.map(({ userId }) => userId));
}
