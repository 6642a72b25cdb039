// Deleting documents, exports, releases and projects for good, and originals when their time is up.
export { deleteDocument, deleteExport, deleteProject, deleteRelease } from './deletion';
export { applyRetention, warnOfDeletions } from './retention';
