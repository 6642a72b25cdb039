// The stored index of hidden names: see lib/model/hidden-names.ts.
export { startIndexing } from './indexing';
export { changesJson, STAMP } from './changes';
export { correctionsIn } from './corrections';
export { currentIndex, tidyCachedIndexes } from './current';
export {
  deletedNamesIn,
  keepNamesOf,
  letNamesGo,
  refreshBeforeDeleting,
  removeEntries,
} from './deleted';
export { raiseRevision } from '../changes/revisions';
export { withheldFrom } from './withheld';
