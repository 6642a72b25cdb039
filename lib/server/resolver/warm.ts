import type { Stores } from '../storage/stores';
import { currentProject } from './current-project';
import { nameSearchesOf } from './name-searches';

/**
 * Runs in the process of the jobs, once a project's index has changed and then been left alone for
 * a while. What is prepared here, an export or a candidate finds ready.
 */
export async function warmProject(stores: Stores, projectId: string): Promise<void> {
  const { project, settings } = await currentProject(stores, projectId);
  project.names.register.relatedNames();
  const searches = await nameSearchesOf(stores, projectId, settings.language);
  await searches.formsOf(project.names.hidden);
}
