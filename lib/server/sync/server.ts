import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { CLOSE_SIGNED_OUT, SYNC_PATH } from '@/lib/collab/names';
import type { Accounts } from '../accounts';
import type { Sockets } from '../api/services';
import type { Database } from '../db/database';
import { isCrossOrigin } from '../http/origin';
import type { Bus } from '../runtime/bus';
import { logError, logWarning } from '../runtime/log';
import { metrics } from '../runtime/metrics';
import { outageIn } from '../runtime/outage';
import { createHub, type Hub, type SocketContext } from './hub';
import { checkedDocumentName } from './message-check';
import { watchRights } from './rights';

/** Weeks of offline work on one layer are a few megabytes. */
const MAX_MESSAGE_BYTES = 32 * 1024 * 1024;
/**
 * Hocuspocus buffers every message for a document that it has not yet opened for the socket. This
 * limits that buffer.
 */
const MAX_WAITING_BYTES = 2 * MAX_MESSAGE_BYTES;
const BYTES_PER_WAITING_MESSAGE = 4096;
const CLOSE_MALFORMED = 1008;

export interface SyncServer extends Sockets {
  handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  /** False while Redis is away. */
  isInTouch(): boolean;
  stop(): Promise<void>;
}

/** Hands a socket to Hocuspocus, which gets only the messages that pass `checkedDocumentName`. */
function admit({ hocuspocus }: Hub, request: IncomingMessage, context: SocketContext): void {
  const { socket, user } = context;
  hocuspocus.handleConnection(socket, request, context);
  const listeners = socket.listeners('message') as ((message: Buffer) => void)[];
  let waitingBytes = 0;
  socket.removeAllListeners('message').on('message', (message: Buffer) => {
    if (socket.readyState !== socket.OPEN) return;
    const name = checkedDocumentName(message);
    if (name && !hocuspocus.documents.get(name)?.connections.has(socket))
      waitingBytes += message.length + BYTES_PER_WAITING_MESSAGE;
    if (name && waitingBytes <= MAX_WAITING_BYTES)
      return listeners.forEach((each) => each(message));
    metrics.refusedMessages.inc();
    logWarning('A socket was closed for a malformed message', { userId: user.id });
    socket.close(CLOSE_MALFORMED);
  });
}

export function createSyncServer(
  db: Database,
  accounts: Accounts,
  bus: Bus,
  publicUrl?: string,
): SyncServer {
  const hub = createHub(db, bus);
  const rights = watchRights(db, bus);
  const server = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });

  async function upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): Promise<void> {
    if (request.url !== SYNC_PATH || isCrossOrigin(request.headers, publicUrl)) {
      stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
      return;
    }
    const user = await accounts.userOf(request.headers);
    const version = user && (await rights.versionOf(user.id));
    server.handleUpgrade(request, stream, head, (socket) => {
      // After an error `ws` closes the socket itself. Cutting it here could lose the close code.
      socket.on('error', () => {});
      // A page cannot see why an upgrade was refused, but it can see a close code.
      if (!user) return socket.close(CLOSE_SIGNED_OUT);
      const context = { user, socket, projectIds: new Map<string, string>() };
      rights.watch(context, version);
      metrics.sockets.inc();
      socket.on('close', () => metrics.sockets.dec());
      admit(hub, request, context);
    });
  }

  return {
    handleUpgrade(request, stream, head) {
      stream.on('error', () => stream.destroy());
      upgrade(request, stream, head).catch((error: unknown) => {
        if (!outageIn(error)) logError('A socket could not be opened', error);
        stream.destroy();
      });
    },
    announceLayers: hub.announceLayers,
    announceUpdate: hub.announceUpdate,
    announceDeletion: () => bus.send('deleted'),
    isInTouch: () => bus.isInTouch,
    reauthorise: rights.reauthorise,
    async stop() {
      server.close();
      for (const socket of server.clients) socket.terminate();
      await Promise.all([hub.stop(), rights.stop()]);
    },
  };
}
