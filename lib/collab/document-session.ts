import { HocuspocusProviderWebsocket, WebSocketStatus } from '@hocuspocus/provider';
import { anchorOf } from '@/lib/model/anchor';
import type { Person, Visibility } from '@/lib/model/api';
import type { Comment } from '@/lib/model/comment';
import type { Anchor, Decision, Draft, Ruling } from '@/lib/model/decision';
import type { TextRange } from '@/lib/model/mention';
import type { Action } from '@/lib/model/role';
import type { Content } from '@/lib/model/segment';
import { anchorInCorrection } from './correction-anchors';
import { History } from './history';
import { CLOSE_SIGNED_OUT, syncName, type SyncTarget } from './names';
import { type Presence, presentIn } from './presence';
import { markRead, readPositions } from './read-progress';
import { type SessionState, type SharedWork, statusOf, workIn } from './session-state';
import * as shapes from './shapes';
import { Store } from './store';
import { type OpenCopy, SyncedDoc } from './synced-doc';

const RETRY_MS = 500;
const MAX_RETRY_MS = 5000;
const NOBODY: SessionState['owners'] = [];

export interface SessionOptions {
  url: string;
  user: Person;
  projectId: string;
  documentId: string;
  can: readonly Action[];
  sees: Visibility;
  openCopy: OpenCopy;
  /** For places without a global `WebSocket`. */
  webSocketClass?: unknown;
}

/** One person's work on one document: their layer, and whatever else they may see of the team's. */
export class DocumentSession extends Store<SessionState> {
  /** These change often and matter to few parts of the page, so each has listeners of its own. */
  readonly present = new Store((): Presence[] =>
    this.rulings ? presentIn(this.rulings.provider) : [],
  );
  readonly threads = new Store((): Comment[] =>
    this.comments ? shapes.readComments(this.comments.doc).records : [],
  );
  readonly readProgress = new Store((): ReadonlySet<number> =>
    this.progressDoc ? readPositions(this.progressDoc.doc) : new Set(),
  );
  readonly history: History;

  private readonly socket: HocuspocusProviderWebsocket;
  private readonly layers = new Map<string, SyncedDoc>();
  private readonly rulings?: SyncedDoc;
  private readonly comments?: SyncedDoc;
  private readonly entities?: SyncedDoc;
  private readonly progressDoc?: SyncedDoc;
  private source?: Content;
  private signedOut = false;
  private ready = false;
  private work?: SharedWork;

  constructor(private readonly options: SessionOptions) {
    super(() => this.readState());
    const { url, user, projectId, documentId, can, sees, webSocketClass } = options;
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
    if (sees.entities)
      this.entities = this.openWork({ kind: 'entities', projectId }, can.includes('entity.write'));
    if (sees.colleagues) {
      this.rulings = this.openWork({ kind: 'rulings', documentId }, can.includes('ruling.write'));
      this.showPresence({});
      this.rulings.provider.awareness!.on('change', (_change: unknown, origin: unknown) => {
        if (origin !== 'local') this.present.changed();
      });
      this.comments = this.open(
        { kind: 'comments', documentId },
        can.includes('comment.write'),
        this.changed,
      );
      this.comments.doc.on('update', this.threads.changed);
    }
    if (can.includes('layer.write')) {
      const own = this.openWork({ kind: 'layer', documentId, ownerId: user.id }, true);
      this.layers.set(user.id, own);
      this.progressDoc = this.open(
        { kind: 'reading', documentId, ownerId: user.id },
        true,
        () => {},
      );
      this.progressDoc.doc.on('update', this.readProgress.changed);
    }
    this.history = new History(this.layers.get(user.id)?.doc, {
      rulings: this.rulings?.doc,
      entities: this.entities?.doc,
      anchorFor: (range) => this.anchorFor(range),
    });
  }

  /**
   * Gives the session the document's text, from which new decisions get their anchors. Without it,
   * the server adds them later.
   */
  setSource(source: Content): void {
    this.source = source;
  }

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
    return this.history.decide(drafts, takeBack);
  }

  rule(draft: Draft, saw: readonly string[]): Ruling {
    return this.ruleAll([draft], [...saw])[0]!;
  }

  ruleAll(drafts: readonly Draft[], saw: string[], reason?: string): Ruling[] {
    return this.history.rule(drafts, { by: this.options.user.id, saw, reason });
  }

  editEntities(changes: readonly shapes.EntityChange[]): void {
    this.history.editEntities(changes);
  }

  comment(draft: shapes.CommentDraft): void {
    const { id, name } = this.options.user;
    if (!this.comments) throw new Error('This person has no access to the comments.');
    shapes.addComment(this.comments.doc, draft, { id, name });
  }

  markRead(positions: readonly number[]): void {
    if (this.progressDoc) markRead(this.progressDoc.doc, positions);
  }

  showPresence(place: Omit<Presence, keyof Person>): void {
    const { id, name } = this.options.user;
    this.rulings?.provider.awareness?.setLocalState({ ...place, id, name });
  }

  undo(): void {
    this.history.undo();
  }

  redo(): void {
    this.history.redo();
  }

  /**
   * Reconnects at once, for when the network changes: a dead socket would take half a minute to
   * notice.
   */
  reconnect(): void {
    if (this.socket.status !== WebSocketStatus.Connected) void this.socket.connect();
    else this.socket.onClose({ event: { code: 1000, reason: 'network changed' } });
  }

  close(): void {
    this.listeners.clear();
    for (const doc of [...this.shared(), this.progressDoc]) doc?.close();
    this.socket.destroy();
    // A retry that was already timed would bring the socket back to life.
    this.socket.connect = async () => {};
  }

  private anchorFor(range: TextRange): Anchor | undefined {
    const docs = [...this.layers.values(), this.rulings].flatMap((each) => each?.doc ?? []);
    return (this.source && anchorOf(this.source, range)) ?? anchorInCorrection(docs, range);
  }

  private shared(): SyncedDoc[] {
    return [this.entities, this.rulings, this.comments, ...this.layers.values()].filter(
      (doc) => !!doc,
    );
  }

  private open(target: SyncTarget, writable: boolean, onChange: () => void): SyncedDoc {
    const { socket, options } = this;
    return new SyncedDoc({
      name: syncName(target),
      socket,
      writable,
      openCopy: options.openCopy,
      withPresence: target.kind === 'rulings',
      onChange,
    });
  }

  private openWork(target: SyncTarget, writable: boolean): SyncedDoc {
    const synced = this.open(target, writable, () => {
      if (target.kind === 'rulings') this.followOwners();
      this.changed();
    });
    synced.doc.on('afterTransaction', ({ changed }) => {
      if (changed.size > 0) this.work = undefined;
    });
    return synced;
  }

  private followOwners(): void {
    const { documentId } = this.options;
    for (const { id } of this.rulings?.lastMessages.layers?.owners ?? []) {
      if (!this.layers.has(id))
        this.layers.set(id, this.openWork({ kind: 'layer', documentId, ownerId: id }, false));
    }
  }

  private readState(): SessionState {
    const docs = this.shared();
    const owners = this.rulings ? this.rulings.lastMessages.layers?.owners : NOBODY;
    const isLoaded = !!owners && docs.every(({ loaded }) => loaded);
    this.ready ||= isLoaded && docs.every(({ lastMessages }) => lastMessages.received);
    const isOnline = this.socket.status === WebSocketStatus.Connected;
    return {
      ready: this.ready,
      synced: isLoaded && docs.every(({ synced }) => synced),
      work: (this.work ??= workIn(this.layers, this.rulings, this.entities)),
      status: statusOf(docs, this.signedOut ? 'signed-out' : isOnline ? 'online' : 'offline'),
      owners: owners ?? NOBODY,
      revisions: (this.rulings ?? this.layers.get(this.options.user.id))?.revisions,
    };
  }
}
