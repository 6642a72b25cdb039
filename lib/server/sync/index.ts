import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import * as Y from 'yjs';
import { CLOSE_SIGNED_OUT, SYNC_PATH } from '@/lib/collab/names';
import type { Accounts } from '../accounts';
import type { Database } from '../db';
import { isCrossOrigin } from '../http/origin';
import { logError } from '../log';
import { createHub, type SocketContext } from './hub';

/** Weeks of offline work on one layer are a few megabytes. */
const MAX_MESSAGE_BYTES = 32 * 1024 * 1024;

export interface SyncServer {
  handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  /** Drops these people's sockets. They connect again, with the rights that they have then. */
  reauthorise(userIds: readonly string[]): void;
  announceLayers(documentId: string): Promise<void>;
  /** Passes an update that is already stored to those who have its document open. */
  announceUpdate(name: string, update: Uint8Array): Promise<void>;
  stop(): Promise<void>;
}

export function createSyncServer(db: Database, accounts: Accounts, publicUrl?: string): SyncServer {
  const hub = createHub(db);
  const server = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  const open = new Set<SocketContext>();

  async function upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): Promise<void> {
    if (request.url !== SYNC_PATH || isCrossOrigin(request.headers, publicUrl)) {
      stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
      return;
    }
    const user = await accounts.userOf(request.headers);
    server.handleUpgrade(request, stream, head, (socket) => {
      socket.on('error', () => socket.terminate());
      // A page cannot see why an upgrade was refused, but it can see a close code.
      if (!user) return socket.close(CLOSE_SIGNED_OUT);
      const context = { user, socket };
      open.add(context);
      socket.on('close', () => open.delete(context));
      hub.hocuspocus.handleConnection(socket, request, context);
    });
  }

  return {
    handleUpgrade(request, stream, head) {
      stream.on('error', () => stream.destroy());
      upgrade(request, stream, head).catch((error: unknown) => {
        logError('A socket could not be opened', error);
        stream.destroy();
      });
    },
    announceLayers: hub.announceLayers,
    async announceUpdate(name, update) {
      const { documents, loadingDocuments } = hub.hocuspocus;
      const document = documents.get(name) ?? (await loadingDocuments.get(name));
      if (document) Y.applyUpdate(document, update);
    },
    reauthorise(userIds) {
      for (const { user, socket } of open) if (userIds.includes(user.id)) socket.terminate();
    },
    async stop() {
      server.close();
      for (const socket of server.clients) socket.terminate();
      await hub.stop();
    },
  };
}
