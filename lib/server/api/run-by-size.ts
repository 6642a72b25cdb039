import type { BackgroundTask } from '../background/task';
import type { Services } from './services';

/** With this many documents, a list of them all takes some 20 ms to make. */
const MAX_DOCUMENTS_HERE = 200;

/**
 * Runs a task that only lists a project's documents. For a small project it runs in the server, so
 * that it does not share a thread with the jobs, and for a large one in the background process.
 */
export async function runBySize<Args extends { projectId: string }, Result>(
  services: Services,
  task: BackgroundTask<Args, Result>,
  args: NoInfer<Args>,
): Promise<Result> {
  const count = await services.db.document.count({ where: { projectId: args.projectId } });
  return count > MAX_DOCUMENTS_HERE ? services.background.run(task, args) : task(services, args);
}
