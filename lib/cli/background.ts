import v8 from 'node:v8';
import type { Command } from 'commander';
import { InputError } from '@/lib/model/errors';
import { BACKGROUND_COMMAND } from '@/lib/server/runtime/child-commands';
import { stopRequested } from './stop-requested';

async function run(): Promise<void> {
  // This process holds whole projects, so it collects garbage sooner than the other commands.
  v8.setFlagsFromString('--heap-growing-percent=20');
  const stopping = stopRequested();
  const { serveInBackground } = await import('@/lib/server/app/background-process');
  const { logError, logProcessFaults } = await import('@/lib/server/runtime/log');
  if (!process.send) throw new InputError('The server starts this command itself.');
  logProcessFaults();
  await serveInBackground(stopping).catch((error: unknown) => {
    logError('The background process cannot start', error);
    process.exitCode = 1;
  });
  process.exit();
}

/** The hidden command that the server starts for its jobs and heavy tasks. */
export function backgroundCommand(program: Command): void {
  program.command(BACKGROUND_COMMAND, { hidden: true }).action(run);
}
