// Reads a stored document: its row, its text, and how its recordings lie on its timeline.
export {
  type Clock,
  clockOf,
  clocksOf,
  type EarlierOffsets,
  earlierOffsetsOf,
  removedTrackViews,
} from './clocks';
export { contentOf } from './content';
export {
  documentById,
  documentsAmong,
  type DocumentWithTracks,
  type TrackWithAlignment,
  WITH_TRACKS,
} from './rows';
