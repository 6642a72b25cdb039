import type { Command } from 'commander';
import { WORKER_COMMAND } from '@/lib/server/text/messages';

/** The server starts it for the stateless API. */
export function textWorkerCommand(program: Command): void {
  program.command(WORKER_COMMAND, { hidden: true }).action(async () => {
    (await import('@/lib/server/text/worker')).serveTasks();
  });
}
