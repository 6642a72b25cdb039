// The stored index of hidden names: see lib/model/hidden-names.ts.
export { startIndexing } from './background';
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
export { raiseRevision } from './revisions';
export { withheldFrom } from './withheld';
