// Copying a whole installation into a folder, and making a new installation from such a copy.
export type { Manifest } from './manifest';
