import { Option, type Command } from 'commander';
import type { PseudonymiseOptions } from './pseudonymise-run';

export function pseudonymiseCommand(program: Command): void {
  program
    .command('pseudonymise')
    .alias('pseudonymize')
    .description('accept all proposals, and write each file back in its own format')
    .argument('<files...>')
    .requiredOption('--out <path>', 'a file for one input, else a folder')
    .option('--media <recording>', 'also write this recording, with what is hidden hummed')
    .option('--lang <language>', 'the language of the text, such as de or fi (default: en)')
    .option('--scheme <scheme>', 'numbered, letters, interview, corpus or a JSON file', 'numbered')
    .option('--mark-changes', 'write {Mary: sensitive data replaced} for Mary')
    .option('--seed <text>', 'choose other invented names; keep it to yourself')
    .option(
      '--names <file>',
      'names to hide: one a line, or a table of name, category, replacement',
    )
    .option('--keep <file>', 'names to keep, in the same form')
    .option('--only-listed', 'hide the names of --names, and propose no others')
    .option('--keyfile <file>', 'write every change with its original to this CSV or XLSX file')
    .option('--changes <file>', 'write the same without any original text, to publish')
    .option('--encoding <name>', 'for text files that are not Unicode, such as windows-1250')
    .addOption(new Option('--to <format>', 'write VRT for Korp instead').choices(['vrt']))
    .action(async (files: string[], options: PseudonymiseOptions) => {
      await (await import('./pseudonymise-run')).runPseudonymise(files, options);
    });
}
