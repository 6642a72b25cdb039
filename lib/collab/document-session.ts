import { HocuspocusProviderWebsocket, WebSocketStatus } from '@hocuspocus/provider';
import * as Y from 'yjs';
import { z } from 'zod';
import type { Person } from '@/lib/model/api';
import type { Decision, Draft, Layer, Ruling } from '@/lib/model/decision';
import type { EntityEdits } from '@/lib/model/entity';
import type { Action } from '@/lib/model/role';
import { CLOSE_SIGNED_OUT, syncName, type SyncTarget } from './names';
import * as shapes from './shapes';
import { type OpenCopy, SyncedDoc } from './synced-doc';

const RETRY_MS = 500;
const MAX_RETRY_MS = 5000;
const personSchema = z.object({ id: z.string(), name: z.string() });

export interface SessionOptions {
  url: string;
  user: Person;
  projectId: string;
  documentId: string;
  can: readonly Action[];
  openCopy: OpenCopy;
  /** For places without a global `WebSocket`. */
  webSocketClass?: unknown;
}

export interface SyncStatus {
  connection: 'online' | 'offline' | 'signed-out' | 'refused';
  /** Whether the database has everything that this person has decided. */
  saved: boolean;
  deviceFailed: boolean;
  serverFailed: boolean;
}

/** Everybody's decisions on the document. The same object until one of them changes. */
export interface SharedWork {
  layers: Layer[];
  rulings: Ruling[];
  edits: EntityEdits;
  unreadable: number;
}

export interface SessionState {
  /** Whether every layer has arrived once. Until then, decided mentions would look undecided. */
  ready: boolean;
  work: SharedWork;
  status: SyncStatus;
  owners: Person[];
  present: Person[];
}

/** One person's work on one document: their layer, their colleagues', the rulings and entities. */
export class DocumentSession {
  private readonly socket: HocuspocusProviderWebsocket;
  private readonly layers = new Map<string, SyncedDoc>();
  private readonly rulings: SyncedDoc;
  private readonly entities: SyncedDoc;
  private readonly history?: Y.UndoManager;
  private readonly listeners = new Set<() => void>();
  private owners?: Person[];
  private signedOut = false;
  private ready = false;
  private work?: SharedWork;
  private state?: SessionState;

  constructor(private readonly options: SessionOptions) {
    const { url, user, projectId, documentId, can, webSocketClass } = options;
    this.socket = new HocuspocusProviderWebsocket({
      url,
      WebSocketPolyfill: webSocketClass,
      delay: RETRY_MS,
      minDelay: RETRY_MS,
      maxDelay: MAX_RETRY_MS,
      onStatus: this.changed,
      onConnect: () => (this.signedOut = false),
      onClose: ({ event }) => (this.signedOut = event.code === CLOSE_SIGNED_OUT),
    });
    this.entities = this.open({ kind: 'entities', projectId }, can.includes('entity.write'));
    this.rulings = this.open({ kind: 'rulings', documentId }, can.includes('ruling.write'));
    this.rulings.provider.setAwarenessField('person', { id: user.id, name: user.name });
    if (can.includes('layer.write')) {
      const own = this.open({ kind: 'layer', documentId, ownerId: user.id }, true);
      this.layers.set(user.id, own);
      this.history = new Y.UndoManager(shapes.recordsOf(own.doc), {
        trackedOrigins: new Set([shapes.OWN_CHANGE]),
        captureTimeout: 0,
      });
    }
  }

  /** Calls `listener` after each change. Gives the way to unsubscribe. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly getState = (): SessionState => (this.state ??= this.readState());

  /** Resolves once the state is as wanted. Fails if the server refuses this person. */
  until(isWanted: (state: SessionState) => boolean): Promise<SessionState> {
    return new Promise((resolve, reject) => {
      const check = (): void => {
        const state = this.getState();
        const isRefused = ['refused', 'signed-out'].includes(state.status.connection);
        if (!isWanted(state) && !isRefused) return;
        unsubscribe();
        if (isRefused) reject(new Error('The server refused. Reload the page.'));
        else resolve(state);
      };
      const unsubscribe = this.subscribe(check);
      check();
    });
  }

  /** Adds decisions to one's own layer and takes others back, as one step to undo. */
  decide(drafts: readonly Draft[], takeBack: readonly string[] = []): Decision[] {
    const own = this.history && this.layers.get(this.options.user.id);
    if (!own) throw new Error('Only an annotator has a layer.');
    return shapes.decide(own.doc, drafts, takeBack);
  }

  rule(draft: Draft, saw: readonly string[]): Ruling {
    return shapes.rule(this.rulings.doc, draft, this.options.user.id, saw);
  }

  editEntities(changes: readonly shapes.EntityChange[]): void {
    shapes.editEntities(this.entities.doc, changes);
  }

  undo(): void {
    this.history?.undo();
  }

  redo(): void {
    this.history?.redo();
  }

  /** Starts afresh when the network changes: a dead socket takes half a minute to notice. */
  reconnect(): void {
    if (this.socket.status !== WebSocketStatus.Connected) void this.socket.connect();
    else this.socket.onClose({ event: { code: 1000, reason: 'network changed' } });
  }

  close(): void {
    this.listeners.clear();
    for (const doc of this.all()) doc.close();
    this.socket.destroy();
    // A retry that was already timed would bring the socket back to life.
    this.socket.connect = async () => {};
  }

  private readonly changed = (): void => {
    this.state = undefined;
    for (const listener of this.listeners) listener();
  };

  private all(): SyncedDoc[] {
    return [this.entities, this.rulings, ...this.layers.values()];
  }

  private open(target: SyncTarget, writable: boolean): SyncedDoc {
    const synced = new SyncedDoc({
      name: syncName(target),
      socket: this.socket,
      openCopy: writable ? this.options.openCopy : undefined,
      withPresence: target.kind === 'rulings',
      onChange: this.changed,
      onMessage: (message) => {
        if (message.type === 'layers') this.follow(message.owners);
      },
    });
    synced.doc.on('afterTransaction', ({ changed }) => {
      if (changed.size > 0) this.work = undefined;
    });
    return synced;
  }

  private follow(owners: Person[]): void {
    this.owners = owners;
    const { documentId } = this.options;
    for (const { id } of owners.filter((owner) => !this.layers.has(owner.id))) {
      this.layers.set(id, this.open({ kind: 'layer', documentId, ownerId: id }, false));
    }
    this.changed();
  }

  private readWork(): SharedWork {
    const layers = Array.from(this.layers, ([ownerId, { doc }]) => ({
      ownerId,
      ...shapes.readDecisions(doc),
    }));
    const rulings = shapes.readRulings(this.rulings.doc);
    const entities = shapes.readEntities(this.entities.doc);
    return {
      layers: layers.map(({ ownerId, records }) => ({ ownerId, decisions: records })),
      rulings: rulings.records,
      edits: shapes.entityEditsOf(entities.records),
      unreadable: [...layers, rulings, entities].reduce((sum, read) => sum + read.unreadable, 0),
    };
  }

  private readConnection(): SyncStatus['connection'] {
    if (this.signedOut) return 'signed-out';
    if (this.all().some(({ refused }) => refused)) return 'refused';
    return this.socket.status === WebSocketStatus.Connected ? 'online' : 'offline';
  }

  private readState(): SessionState {
    const all = this.all();
    this.ready ||= !!this.owners && all.every(({ loaded, received }) => loaded && received);
    const states = [...(this.rulings.provider.awareness?.getStates().values() ?? [])];
    const people = states.flatMap(({ person }) => personSchema.safeParse(person).data ?? []);
    return {
      ready: this.ready,
      work: (this.work ??= this.readWork()),
      status: {
        connection: this.readConnection(),
        saved: all.every(({ saved }) => saved),
        deviceFailed: all.some(({ deviceFailed }) => deviceFailed),
        serverFailed: all.some(({ serverFailed }) => serverFailed),
      },
      owners: this.owners ?? [],
      present: [...new Map(people.map((person) => [person.id, person])).values()],
    };
  }
}
