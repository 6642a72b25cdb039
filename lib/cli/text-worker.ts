import type { Command } from 'commander';
import { TEXT_WORKER_COMMAND } from '@/lib/server/runtime/child-commands';

/** The hidden command that the server starts for the stateless API. */
export function textWorkerCommand(program: Command): void {
  program.command(TEXT_WORKER_COMMAND, { hidden: true }).action(async () => {
    (await import('@/lib/server/text/worker')).serveTasks();
  });
}
