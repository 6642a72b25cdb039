// A document's audio and video: adding, preparing, aligning, removing and playing them.
export { addTracks, checkNames, insertTracks, probeAll, storeOriginals } from './add';
export { alignTrack } from './align-job';
export { awaitRecordings } from './await-recordings';
export { cameraRoutes } from './camera-routes';
export { checkLeftOut } from './choice';
export { chunkCacheOf, renderChunks } from './chunks-job';
export { firstCopiesOf } from './duplicates';
export { prepareTrack } from './prepare-job';
export { trackRoutes } from './track-routes';
export { trackViews } from './track-views';
export { wordTimeRoutes } from './word-time-routes';
export { alignedRecordings } from './word-times';
