// The socket over which browsers share Yjs documents, and which tells them what has been saved.
export { createSyncServer, type SyncServer } from './server';
