import type { Command } from 'commander';
import type { CheckOptions } from './check-run';

export function checkCommand(program: Command): void {
  program
    .command('check')
    .description('look for the hidden names in files, their names and all that they hold')
    .argument('<paths...>', 'files, or folders to search whole')
    .requiredOption('--keyfile <file>', 'a CSV or XLSX table with a column "original"')
    .option(
      '--lang <language>',
      'for inflected forms, and names that are also ordinary words',
      'en',
    )
    .option('--encoding <name>', 'for a keyfile that is not Unicode, such as windows-1250')
    .option('--json', 'print the findings as JSON')
    .action(async (paths: string[], options: CheckOptions) => {
      await (await import('./check-run')).runCheck(paths, options);
    });
}
