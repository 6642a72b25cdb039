import path from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { storeSettingsFor } from '@/lib/server/runtime/settings';
import { dataOption } from './data-option';
import { stopRequested } from './stop-requested';

const MAX_JOBS = 64;

function parseJobs(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_JOBS) return Number(text);
  throw new InvalidArgumentError(`A worker runs 1 to ${MAX_JOBS} jobs at a time.`);
}

async function run({ data, jobs }: { data: string; jobs?: number }): Promise<void> {
  const stopping = stopRequested();
  const { startWorker } = await import('@/lib/server/app/worker');
  (await import('@/lib/server/runtime/log')).logProcessFaults();
  const worker = await startWorker(storeSettingsFor(path.resolve(data)), jobs);
  console.log('The worker is ready (Ctrl-C stops it)');
  await stopping;
  await worker.stop();
  process.exit();
}

export function workerCommand(program: Command): void {
  program
    .command('worker')
    .description('run background jobs for servers that use the same database and files')
    .addOption(
      new Option('--jobs <number>', 'how many to run at a time (default: 2)').argParser(parseJobs),
    )
    .addOption(dataOption())
    .action(run);
}
