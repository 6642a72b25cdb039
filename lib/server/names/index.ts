// The stored index of hidden names, with an entry for each document: see lib/model/hidden-names.ts.
export { correctionsIn } from './corrections';
export { currentIndex, projectCache, pruneCachedIndexes } from './current';
export {
  deletedNamesIn,
  forgetDeletedNames,
  keepNamesOf,
  refreshBeforeDeleting,
  removeEntries,
} from './deleted';
export { startIndexing } from './indexing';
export { hiddenNameRoutes } from './routes';
export { keptView, nameView } from './views';
export { withheldFrom } from './withheld';
