import {
  type Connection,
  type Document,
  Hocuspocus,
  IncomingMessage,
  MessageType,
} from '@hocuspocus/server';
import type { WebSocket } from 'ws';
import type { ServerMessage } from '@/lib/collab/messages';
import { parseSyncName, syncName } from '@/lib/collab/names';
import type { User } from '../accounts';
import type { Database } from '../db';
import { HttpError, notFound } from '../http/errors';
import { authoriseSync } from '../permissions';
import { Journal } from './journal';
import { logRulings } from './ruling-log';
import { appendUpdate, layerOwners, loadStored, registerSyncDocument } from './store';

export interface SocketContext {
  user: User;
  socket: WebSocket;
}

export interface Hub {
  hocuspocus: Hocuspocus;
  /** Tells a document's readers who has a layer on it. */
  announceLayers(documentId: string): Promise<void>;
  /** Waits for the last writes. */
  stop(): Promise<void>;
}

function tell(connections: readonly Connection[], message: ServerMessage): void {
  const payload = JSON.stringify(message);
  for (const connection of connections) connection.sendStateless(payload);
}

function writersOf(document: Document): Connection[] {
  return document.getConnections().filter(({ readOnly }) => !readOnly);
}

/** Hocuspocus lets any client, even one that only reads, speak to the others as the server. */
function refuseBroadcast(data: Uint8Array): void {
  const message = new IncomingMessage(data);
  message.readVarString();
  if (message.readVarUint() === MessageType.BroadcastStateless) {
    throw new Error('Only the server sends receipts.');
  }
}

/** After a fault of the server the socket is dropped, so that the client tries again. */
async function orReconnect(context: unknown, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    // Hocuspocus logs whatever has a message, and a refusal is no fault.
    if (error instanceof HttpError) return Promise.reject({ reason: error.code });
    (context as SocketContext).socket.terminate();
    throw error;
  }
}

/** The Yjs documents that are open: who may read and write each, and how it is stored. */
export function createHub(db: Database): Hub {
  const journals = new Map<Document, Journal>();
  const stopping = new AbortController();

  async function announceLayers(documentId: string, to?: Connection): Promise<void> {
    const owners = await layerOwners(db, documentId);
    const rulings = hocuspocus.documents.get(syncName({ kind: 'rulings', documentId }));
    tell(to ? [to] : (rulings?.getConnections() ?? []), { type: 'layers', owners });
  }

  const hocuspocus: Hocuspocus = new Hocuspocus({
    onAuthenticate: ({ context, documentName, connectionConfig }) =>
      orReconnect(context, async () => {
        const target = parseSyncName(documentName);
        if (!target) throw notFound();
        const { projectId, writable } = await authoriseSync(
          db,
          (context as SocketContext).user,
          target,
        );
        connectionConfig.readOnly = !writable;
        const isNew = writable && (await registerSyncDocument(db, target, projectId));
        if (isNew && target.kind === 'layer') await announceLayers(target.documentId);
      }),

    onLoadDocument: ({ context, documentName, document }) =>
      orReconnect(context, async () => {
        await loadStored(db, documentName, document);
        const target = parseSyncName(documentName);
        if (target?.kind === 'rulings') logRulings(db, document, target.documentId);
        const journal = new Journal(
          document,
          (update) => appendUpdate(db, documentName, update),
          (message) => tell(writersOf(document), message),
          stopping.signal,
        );
        journals.set(document, journal);
        document.on('destroy', () => void journal.drained().then(() => journals.delete(document)));
      }),

    connected: ({ context, documentName, connection }) =>
      orReconnect(context, async () => {
        // A client would not notice that one of its documents has been closed. It does a socket.
        connection.onClose(() => connection.webSocket.close());
        const journal = journals.get(connection.document);
        if (!journal) throw new Error('The document was unloaded while a client connected.');
        if (!connection.readOnly) tell([connection], { type: 'saved', receipt: journal.receipt });
        const target = parseSyncName(documentName);
        if (target?.kind === 'rulings') await announceLayers(target.documentId, connection);
      }),

    beforeHandleMessage: async ({ update }) => refuseBroadcast(update),

    // Keeps a document in memory for as long as its last changes are not written.
    onStoreDocument: async ({ document }) => journals.get(document)?.drained(),
  });

  return {
    hocuspocus,
    announceLayers,
    async stop() {
      stopping.abort();
      await Promise.all(Array.from(journals.values(), (journal) => journal.drained()));
      for (const document of hocuspocus.documents.values()) document.destroy();
    },
  };
}
