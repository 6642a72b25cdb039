// Work that a route waits for, and that is too heavy for the thread that syncs and answers.
import type { Bus } from '../runtime/bus';
import { teamNamesJson } from '../detection/settings';
import { documentListJson } from '../documents/listing';
import { deletedNamesIn, letNamesGo, refreshBeforeDeleting } from '../names';
import { dashboardJson } from '../progress/dashboard';
import { reportFile } from '../progress/report-file';
import { freezeCandidate } from '../releases/snapshot';
import { checkLater } from '../releases/later-check';
import { hiddenNameIn } from '../releases/waiver-reasons';
import { restrictedEntries } from '../releases/restricted-archive';
import { searchProject } from '../documents/search';
import type { Stores } from '../api/services';
import { writeKeyfile } from '../exports/stored-keyfile';

/** What a task is given. A message on its bus reaches the server. */
export interface TaskStores extends Stores {
  bus: Bus;
}

/**
 * Arguments and results are copied between the processes, as by `structuredClone`. A large result
 * is best returned as bytes, which the server only passes on. Tasks and jobs share one thread, so
 * each has to await something every few milliseconds.
 */
export const TASKS = {
  checkLater,
  dashboardJson,
  deletedNamesIn,
  documentListJson,
  freezeCandidate,
  hiddenNameIn,
  letNamesGo,
  refreshBeforeDeleting,
  reportFile,
  restrictedEntries,
  searchProject,
  teamNamesJson,
  writeKeyfile,
} satisfies Record<string, (stores: TaskStores, args: never) => Promise<unknown>>;

export type TaskName = keyof typeof TASKS;
export type ArgsOf<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1];
export type ResultOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
