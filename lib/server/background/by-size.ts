import type { Services, Stores } from '../api/services';
import type { ArgsOf, ResultOf } from '../app/tasks';

/** With this many documents, a list of them all takes some 20 ms to make. */
const MAX_DOCUMENTS_HERE = 200;

/**
 * For a task that only lists a project's documents. A small project's is done at once, so that it
 * does not share a thread with the jobs, and a large one's in the background.
 */
export async function runBySize<Name extends 'dashboardJson' | 'documentListJson'>(
  services: Services,
  name: Name,
  task: (stores: Stores, args: ArgsOf<Name>) => Promise<ResultOf<Name>>,
  args: ArgsOf<Name>,
): Promise<ResultOf<Name>> {
  const count = await services.db.document.count({ where: { projectId: args.projectId } });
  return count > MAX_DOCUMENTS_HERE ? services.background.run(name, args) : task(services, args);
}
