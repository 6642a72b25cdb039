// A socket keeps the rights that it was opened with. So when a person's rights change, their
// sockets are dropped, on every server: at once by a message, and else by asking the database.
import type { Database } from '../db/database';
import { raiseRightsVersion } from '../permissions';
import type { Bus } from '../runtime/bus';
import { repeat } from '../runtime/repeat';
import { POLL_MS, type SocketContext } from './hub';

async function versionsOf(db: Database, userIds: string[]): Promise<Map<string, number>> {
  const where = { id: { in: userIds } };
  const users = await db.user.findMany({ where, select: { id: true, rightsVersion: true } });
  return new Map(users.map(({ id, rightsVersion }) => [id, rightsVersion]));
}

export interface RightsWatch {
  versionOf(userId: string): Promise<number | undefined>;
  watch(context: SocketContext, version: number | undefined): void;
  reauthorise(userIds: readonly string[]): void;
  stop(): Promise<void>;
}

export function watchRights(db: Database, bus: Bus): RightsWatch {
  const open = new Map<SocketContext, number | undefined>();
  /** The users whose change of rights the other servers have yet to learn of. */
  const changed = new Set<string>();

  async function passOn(): Promise<void> {
    const ids = [...changed];
    if (ids.length === 0) return;
    changed.clear();
    await raiseRightsVersion(db, ids).catch((error: unknown) => {
      for (const id of ids) changed.add(id);
      throw error;
    });
    bus.send('rights');
  }

  const checking = repeat('The rights of open sockets cannot be checked', POLL_MS, async () => {
    await passOn();
    const watched = [...open];
    if (watched.length === 0) return;
    const versions = await versionsOf(
      db,
      watched.map(([{ user }]) => user.id),
    );
    for (const [{ user, socket }, version] of watched)
      if (versions.get(user.id) !== version) socket.terminate();
  });
  bus.on('rights', checking.soon);

  return {
    versionOf: async (userId) => (await versionsOf(db, [userId])).get(userId),
    watch(context, version) {
      open.set(context, version);
      context.socket.on('close', () => open.delete(context));
    },
    reauthorise(userIds) {
      for (const { user, socket } of open.keys()) if (userIds.includes(user.id)) socket.terminate();
      for (const id of userIds) changed.add(id);
      checking.soon();
    },
    async stop() {
      await checking.stop();
      await passOn();
    },
  };
}
