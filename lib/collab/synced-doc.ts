import { HocuspocusProvider, type HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import * as Y from 'yjs';
import type { ServerMessage } from './messages';
import { isCovered } from './receipt';

/** A copy of a Yjs document that outlives the page. */
export interface DeviceCopy {
  /** Resolves when the stored state is in the document, or storage has turned out not to work. */
  loaded: Promise<void>;
  close(): void;
}

export type OpenCopy = (name: string, doc: Y.Doc, onFailure: () => void) => DeviceCopy;

interface Options {
  name: string;
  socket: HocuspocusProviderWebsocket;
  /** Given for a document that this person writes. Those of others are not kept on the device. */
  openCopy?: OpenCopy;
  withPresence?: boolean;
  onChange(): void;
  onMessage?(message: ServerMessage): void;
}

/** One Yjs document, kept in step with the server and with its copy on this device. */
export class SyncedDoc {
  readonly doc = new Y.Doc();
  readonly provider: HocuspocusProvider;
  /** Whether the device's copy has been read. */
  loaded: boolean;
  /** Whether the server has ever sent its state. */
  received = false;
  /** Whether the server has refused this person the document, or the right to write it. */
  refused = false;
  deviceFailed = false;
  serverFailed = false;
  private readonly copy?: DeviceCopy;
  private receipt?: string;
  private covered?: boolean;

  constructor({ name, socket, openCopy, withPresence, onChange, onMessage }: Options) {
    const update = (fields: Partial<SyncedDoc>): void => {
      Object.assign(this, fields);
      onChange();
    };
    this.loaded = !openCopy;
    this.copy = openCopy?.(name, this.doc, () => update({ deviceFailed: true }));
    void this.copy?.loaded.then(() => update({ loaded: true }));
    this.doc.on('update', () => {
      this.covered = undefined;
      onChange();
    });
    this.provider = new HocuspocusProvider({
      name,
      document: this.doc,
      websocketProvider: socket,
      ...(withPresence ? {} : { awareness: null }),
      onSynced: () => update({ received: true }),
      onAuthenticated: ({ scope }) => update({ refused: !!openCopy && scope === 'readonly' }),
      onAuthenticationFailed: () => update({ refused: true }),
      onAwarenessChange: onChange,
      onStateless: ({ payload }) => {
        const message = JSON.parse(payload) as ServerMessage;
        if (message.type === 'saved') {
          this.receipt = message.receipt;
          this.covered = undefined;
          update({ serverFailed: false });
        }
        if (message.type === 'not-saved') update({ serverFailed: true });
        onMessage?.(message);
      },
    });
    this.provider.attach();
  }

  /** Whether the database has all that this person wrote here. */
  get saved(): boolean {
    if (!this.copy) return true;
    this.covered ??= isCovered(this.doc, this.receipt);
    return this.loaded && this.covered;
  }

  close(): void {
    this.provider.destroy();
    this.copy?.close();
    this.doc.destroy();
  }
}
