// A project's documents: importing, listing, searching and finishing them.
export { documentRoutes } from './document-routes';
export { importDocument } from './import';
export { documentListJson } from './listing';
export { searchProject } from './search';
export { searchRoutes } from './search-routes';
export { teamworkRoutes } from './teamwork-routes';
export { segmentView } from './views';
