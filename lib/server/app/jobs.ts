// The work that is done outside the server's own process.
import type { TaskTable } from '../background/task';
import { teamNamesJson } from '../detection';
import { documentListJson, searchProject } from '../documents';
import { exportDocuments, writeKeyfile } from '../exports';
import type { JobStores } from '../installation/open';
import { deletedNamesIn, forgetDeletedNames, refreshBeforeDeleting, startIndexing } from '../names';
import { countProgress, dashboardJson, reportFile } from '../progress';
import type { JobTable } from '../queue/job';
import { createQueue, startRunner } from '../queue/runner';
import { alignTrack, prepareTrack, renderChunks } from '../recordings';
import {
  checkLater,
  hiddenNameIn,
  renderRelease,
  restrictedEntries,
  snapshotCandidate,
} from '../releases';
import { warmProject } from '../resolver';
import { allOf, type Stoppable } from '../runtime/clean-up';

/** The queue's jobs. Their names are stored with the queued jobs, so they never change. */
const JOBS: JobTable = {
  'count-progress': countProgress,
  'prepare-track': prepareTrack,
  'align-track': alignTrack,
  export: exportDocuments,
  'render-chunks': renderChunks,
  'render-release': renderRelease,
};

/** What routes may hand to `background.run`. */
export const TASKS: TaskTable = {
  checkLater,
  dashboardJson,
  deletedNamesIn,
  documentListJson,
  forgetDeletedNames,
  hiddenNameIn,
  refreshBeforeDeleting,
  reportFile,
  restrictedEntries,
  searchProject,
  snapshotCandidate,
  teamNamesJson,
  writeKeyfile,
};

/** Runs jobs in this process, so many at a time, and keeps the index of hidden names up to date. */
export async function startJobs(stores: JobStores, concurrency: number): Promise<Stoppable> {
  await createQueue(stores.pool);
  const parts =
    concurrency > 0
      ? [startIndexing(stores, warmProject), startRunner(JOBS, stores, concurrency)]
      : [];
  return allOf(parts);
}
