import path from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { settingsFor } from '@/lib/server/runtime/settings';
import { dataOption } from './data-option';
import { stopRequested } from './stop-requested';

const MAX_PORT = 65_535;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text);
  throw new InvalidArgumentError(`A port is a number up to ${MAX_PORT}.`);
}

async function run({
  port,
  host,
  data,
}: {
  port: number;
  host: string;
  data: string;
}): Promise<void> {
  const stopping = stopRequested();
  const { serve } = await import('@/lib/server/app/serve');
  (await import('@/lib/server/runtime/log')).logProcessFaults();
  const dataFolder = path.resolve(data);
  const server = await serve(settingsFor(dataFolder, host, port));
  const { db, settings, setupToken } = server.services;
  const address = settings.publicUrl ?? server.url;
  try {
    if (!(await db.user.findFirst())) {
      console.log('Open the address below to create the admin account.');
      console.log(`From another machine you need the setup token: ${setupToken}`);
    }
    console.log(`Data is kept in ${dataFolder}`);
    console.log(`Sotto is ready at ${address} (Ctrl-C stops it)`);
    await stopping;
  } finally {
    await server.stop();
  }
  // Hocuspocus leaves timers behind.
  process.exit();
}

export function serveCommand(program: Command): void {
  program
    .command('serve')
    .description('run the whole product: database, background jobs and the browser app')
    .addOption(
      new Option('--port <number>', 'the port; 0 takes a free one')
        .env('PORT')
        .default(3000)
        .argParser(parsePort),
    )
    .addOption(
      new Option('--host <address>', 'where to listen; 0.0.0.0 admits other machines')
        .env('SOTTO_HOST')
        .default('127.0.0.1'),
    )
    .addOption(dataOption())
    .action(run);
}
