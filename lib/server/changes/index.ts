// Notes that a project has changed, in the transaction that changes it: which entries of the index
// of hidden names are stale, and the revision numbers by which readers learn what is new.
export { nextRevision, raiseRevision, revisionsOf } from './revisions';
export { addEntry, addMissingEntries, IS_STALE, markStale, STALE } from './stale';
