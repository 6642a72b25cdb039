import FILES from './files.json';

/** Where the build puts the tracking worker, and the files of its models. */
export const TRACKING_FOLDER = '/tracking/';
export const TRACKING_WORKER = `${TRACKING_FOLDER}worker.js`;
export const TRACKING_FILES = [
  TRACKING_WORKER,
  ...Object.values(FILES).flatMap((names) => names.map((name) => TRACKING_FOLDER + name)),
];
