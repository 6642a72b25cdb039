// Gathers the input of lib/plan from what is stored, and takes the snapshots of a project from which
// exports and releases are rendered.
export { currentProject, type CurrentProject } from './current-project';
export { nameSearchesOf } from './name-searches';
export { type ProjectSnapshot, takeSnapshot } from './snapshot';
export { undecidedFinder } from './undecided';
export { warmProject } from './warm';
