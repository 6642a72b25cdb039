// Work that a route waits for, and that is too heavy for the thread that syncs and answers.
import type { Bus } from '../bus';
import { teamNamesJson } from '../detection';
import { documentListJson } from '../document-views';
import { deletedNamesIn, letNamesGo, refreshBeforeDeleting } from '../names';
import { dashboardJson } from '../progress/dashboard';
import { reportFile } from '../progress/report-file';
import { freezeCandidate } from '../releases/freeze-candidate';
import { checkLater } from '../releases/later-check';
import { hiddenNameIn } from '../releases/reasons';
import { restrictedEntries } from '../releases/restricted-archive';
import { searchProject } from '../search';
import type { Stores } from '../services';
import { writeKeyfile } from '../stored-keyfile';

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
