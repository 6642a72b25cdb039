import path from 'node:path';
import type { Command } from 'commander';
import { dataOption } from './data-option';

export function doctorCommand(program: Command): void {
  program
    .command('doctor')
    .description('say what this machine lacks and how to get it, without changing anything')
    .addOption(dataOption())
    .action(async ({ data }: { data: string }) => {
      await (await import('./doctor-run')).runDoctor(path.resolve(data));
    });
}
