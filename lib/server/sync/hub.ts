import { type Connection, type Document, Hocuspocus } from '@hocuspocus/server';
import type { WebSocket } from 'ws';
import type { ServerMessage } from '@/lib/collab/messages';
import { parseSyncName, syncName } from '@/lib/collab/names';
import { anchorsOf, recordsOf, SHAPE_VERSION } from '@/lib/collab/shapes';
import { groupBy } from '@/lib/model/group-by';
import type { Sockets } from '../api/services';
import type { Database } from '../db/database';
import { HttpError, notFound } from '../http/errors';
import { authoriseSync, type User } from '../permissions';
import type { Bus } from '../runtime/bus';
import { logError } from '../runtime/log';
import { metrics } from '../runtime/metrics';
import { repeat } from '../runtime/repeat';
import { appendUpdate, layerOwners, registerSyncDocument, updatesAfter, updatesOf } from '../yjs';
import { Journal } from './journal';
import { SYNC_STEP_1 } from './message-check';
import { applyIfOverlapping } from './overlap';
import { hearPresence, sharePresence } from './presence';
import { watchRevisions } from './revisions';
import { logRulings } from './ruling-log';

/** How often the database is polled, in case a message on the bus was lost. */
export const POLL_MS = 3000;

export interface SocketContext {
  user: User;
  socket: WebSocket;
  /** The project of each Yjs document that the socket has opened. */
  projectIds: Map<string, string>;
}

export interface Hub extends Pick<Sockets, 'announceLayers' | 'announceUpdate'> {
  hocuspocus: Hocuspocus;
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

/**
 * Undoes a client's change of the format's version, which would make everybody's records
 * unreadable.
 */
function keepVersion(document: Document): void {
  const meta = document.getMap('meta');
  meta.observe(({ transaction }) => {
    const isFromClient = typeof transaction.origin === 'object' && transaction.origin !== null;
    if (isFromClient && (meta.get('version') ?? SHAPE_VERSION) !== SHAPE_VERSION)
      meta.set('version', SHAPE_VERSION);
  });
}

/**
 * Removes an anchor when its decision is taken back, since it quotes the text. A browser may not
 * know of an anchor that the server added.
 */
function dropStrayAnchors(document: Document): void {
  const [records, anchors] = [recordsOf(document), anchorsOf(document)];
  for (const map of [records, anchors]) {
    map.observe(({ keys }) => {
      for (const id of keys.keys()) if (!records.has(id)) anchors.delete(id);
    });
  }
}

function cutOverlap(
  connection: Connection,
  message: { type: number; payload: Uint8Array },
): Promise<void> {
  if (message.type !== SYNC_STEP_1 && !connection.readOnly)
    applyIfOverlapping(connection.document, message.payload, connection);
  return Promise.resolve();
}

/** After a fault of the server the socket is dropped, so that the client tries again. */
async function orReconnect(context: unknown, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    const isRefusal = error instanceof HttpError;
    if (!isRefusal) {
      (context as SocketContext).socket.terminate();
      logError('A document could not be opened', error);
    }
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- Hocuspocus logs whatever has a message.
    return Promise.reject(isRefusal ? { reason: error.code } : {});
  }
}

/** The Yjs documents that are open: who may read and write each, and how it is stored. */
export function createHub(db: Database, bus: Bus): Hub {
  const journals = new Map<Document, Journal>();
  /**
   * The open documents by name. One that has been closed stays in `journals` while it is still
   * writing.
   */
  const open = new Map<string, Document>();
  const stopping = new AbortController();
  const revisions = watchRevisions(db);

  async function tellLayers(documentId: string, to?: Connection): Promise<void> {
    const name = syncName({ kind: 'rulings', documentId });
    if (!open.has(name)) return;
    const owners = await layerOwners(db, documentId);
    tell(to ? [to] : (open.get(name)?.getConnections() ?? []), { type: 'layers', owners });
  }

  function announceLayers(documentId: string): Promise<void> {
    bus.send('layers', documentId);
    return tellLayers(documentId);
  }

  async function catchUp(names: Iterable<string>): Promise<void> {
    const wanted = new Map<string, Journal>();
    for (const name of names) if (open.has(name)) wanted.set(name, journals.get(open.get(name)!)!);
    if (wanted.size === 0) return;
    const ids = new Map(Array.from(wanted, ([name, { lastRead }]) => [name, lastRead]));
    for (const [name, updates] of groupBy(await updatesAfter(db, ids), (each) => each.name))
      wanted.get(name)!.read(updates);
  }

  /** What other servers have stored is read in batches, so that a busy team costs few queries. */
  const changed = new Set<string>();
  let lastPoll = 0;
  let hasMissedLayers = false;
  const following = repeat('Changes from other processes cannot be read', POLL_MS, async () => {
    const isDue = performance.now() - lastPoll >= POLL_MS;
    const names = [...(isDue ? open.keys() : changed)];
    changed.clear();
    if (isDue) lastPoll = performance.now();
    await catchUp(names);
    if (!isDue || (bus.isInTouch && !hasMissedLayers)) return;
    for (const target of names.map(parseSyncName))
      if (target?.kind === 'rulings') await tellLayers(target.documentId);
    hasMissedLayers = false;
  });
  function readSoon(name: string): void {
    changed.add(name);
    following.soon();
  }
  bus.on('stored', (name) => {
    if (open.has(name)) readSoon(name);
    else
      hocuspocus.loadingDocuments.get(name)?.then(
        () => readSoon(name),
        () => {},
      );
  });
  bus.on('layers', (id) => void tellLayers(id).catch(() => (hasMissedLayers = true)));
  bus.on('reconnected', () => (hasMissedLayers = true));
  hearPresence(bus, (name) => open.get(name));

  async function append(name: string, update: Uint8Array): Promise<void> {
    const done = metrics.saves.startTimer();
    await appendUpdate(db, name, update);
    done();
    bus.send('stored', name);
  }

  /**
   * Sends a page the project's revisions: over its connection to the rulings, or to its own layer
   * if it works independently and so has no rulings open.
   */
  function followProject(connection: Connection, { projectIds }: SocketContext): void {
    const { document } = connection;
    const target = parseSyncName(document.name);
    const isTold =
      target?.kind === 'layer'
        ? !projectIds.has(syncName({ kind: 'rulings', documentId: target.documentId }))
        : target?.kind === 'rulings';
    if (!isTold || !document.hasConnection(connection)) return;
    const end = revisions.follow(projectIds.get(document.name)!, (now) =>
      tell([connection], { type: 'revisions', ...now }),
    );
    connection.onClose(end);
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
        (context as SocketContext).projectIds.set(documentName, projectId);
        const isNew = writable && (await registerSyncDocument(db, target, projectId));
        if (isNew && target.kind === 'layer') await announceLayers(target.documentId);
      }),

    onLoadDocument: ({ context, documentName, document }) =>
      orReconnect(context, async () => {
        const journal = new Journal(
          document,
          await updatesOf(db, documentName),
          (update) => append(documentName, update),
          (message) => tell(writersOf(document), message),
          stopping.signal,
        );
        journals.set(document, journal);
        open.set(documentName, document);
        document.on('destroy', () => {
          if (open.get(documentName) === document) open.delete(documentName);
          void journal.drained().then(() => journals.delete(document));
        });
        keepVersion(document);
        dropStrayAnchors(document);
        const target = parseSyncName(documentName);
        if (target?.kind !== 'rulings') return;
        logRulings(db, document, target.documentId);
        sharePresence(bus, document);
      }),

    connected: ({ context, documentName, connection }) =>
      orReconnect(context, async () => {
        // A client does not notice that one document has been closed, so its whole socket is
        // closed.
        connection.onClose(() => connection.webSocket.close());
        const journal = journals.get(connection.document);
        if (!journal) throw new Error('The document was unloaded while a client connected.');
        if (!connection.readOnly) tell([connection], { type: 'saved', receipt: journal.receipt });
        const target = parseSyncName(documentName);
        followProject(connection, context as SocketContext);
        if (target?.kind === 'rulings') await tellLayers(target.documentId, connection);
      }),

    // The hook `beforeSync` would run too late: Hocuspocus does not wait for it.
    beforeHandleMessage: ({ connection }) => Promise.resolve(connection.beforeSync(cutOverlap)),

    // Keeps a document in memory for as long as its last changes are not written.
    onStoreDocument: async ({ document }) => journals.get(document)?.drained(),
  });

  return {
    hocuspocus,
    announceLayers,
    async announceUpdate(name) {
      bus.send('stored', name);
      await hocuspocus.loadingDocuments.get(name)?.catch(() => {});
      await catchUp([name]);
    },
    async stop() {
      stopping.abort();
      await Promise.all([following.stop(), revisions.stop()]);
      await Promise.all(Array.from(journals.values(), (journal) => journal.drained()));
      for (const document of hocuspocus.documents.values()) document.destroy();
    },
  };
}
