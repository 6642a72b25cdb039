// The Yjs documents (layers, rulings, comments and entities) as lists of updates in PostgreSQL.
export { compactAll } from './compaction';
export {
  appendUpdate,
  applyStored,
  layerOwners,
  loadStored,
  readThenAndNow,
  registerSyncDocument,
  type StoredUpdate,
  updatesAfter,
  updatesOf,
} from './store';
