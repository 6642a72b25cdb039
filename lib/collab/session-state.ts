import type { Layer, Ruling } from '@/lib/model/decision';
import type { EntityEdits } from '@/lib/model/entity';
import type { Owner, Revisions } from './messages';
import { entityEditsOf, readDecisions, readEntities, readRulings } from './shapes';
import type { SyncedDoc } from './synced-doc';

export interface SyncStatus {
  connection: 'online' | 'offline' | 'signed-out' | 'refused';
  /** Whether the database has everything that this person has decided. */
  saved: boolean;
  /** How many changes the database lacks. */
  unsaved: number;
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
  /** Whether every layer is there, at least as the device last saw it. */
  ready: boolean;
  /** Whether the server has sent every layer since the session began. */
  synced: boolean;
  work: SharedWork;
  status: SyncStatus;
  owners: Owner[];
  /** A new object whenever the server tells of its project, as it does after each reconnect. */
  revisions?: Revisions;
}

const NONE = { records: [], unreadable: 0 };

export function workIn(
  layerDocs: ReadonlyMap<string, SyncedDoc>,
  rulingDoc?: SyncedDoc,
  entityDoc?: SyncedDoc,
): SharedWork {
  const layers = Array.from(layerDocs, ([ownerId, { doc }]) => ({
    ownerId,
    ...readDecisions(doc),
  }));
  const rulings = rulingDoc ? readRulings(rulingDoc.doc) : NONE;
  const entities = entityDoc ? readEntities(entityDoc.doc) : NONE;
  return {
    layers: layers.map(({ ownerId, records }) => ({ ownerId, decisions: records })),
    rulings: rulings.records,
    edits: entityEditsOf(entities.records),
    unreadable: [...layers, rulings, entities].reduce((sum, read) => sum + read.unreadable, 0),
  };
}

export function statusOf(docs: readonly SyncedDoc[], socket: SyncStatus['connection']): SyncStatus {
  const unsaved = docs.reduce((sum, doc) => sum + doc.unsaved, 0);
  return {
    connection: socket !== 'signed-out' && docs.some(({ refused }) => refused) ? 'refused' : socket,
    saved: unsaved === 0 && docs.every(({ loaded }) => loaded),
    unsaved,
    deviceFailed: docs.some(({ deviceFailed }) => deviceFailed),
    serverFailed: docs.some(({ serverFailed }) => serverFailed),
  };
}
