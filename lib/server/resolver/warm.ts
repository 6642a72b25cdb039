import type { Stores } from '../storage/stores';
import { currentProject } from './current-project';
import { nameSearchesOf } from './name-searches';

/**
 * Fills a project's caches, so that the next export or candidate starts sooner. It runs in the
 * process of the jobs, once the project's index has changed and then been left alone for a while.
 */
export async function warmProject(stores: Stores, projectId: string): Promise<void> {
  const { project, settings } = await currentProject(stores, projectId);
  project.names.register.relatedNames();
  const searches = await nameSearchesOf(stores, projectId, settings.language);
  await searches.formsOf(project.names.hidden);
}
