// The stored index of hidden names: see lib/model/hidden-names.ts.
export { startIndexing } from './background';
export { correctionsIn } from './corrections';
export { currentIndex } from './current';
export { keepNamesOf, removeEntries } from './deleted';
