import { Option, type Command } from 'commander';
import { EAGERNESS } from '@/lib/detect/eagerness';
import { dataOption } from './data-option';
import type { DetectCommandOptions } from './detect-run';

export function detectCommand(program: Command): void {
  program
    .command('detect')
    .description('list what Sotto would propose to hide')
    .argument('<file>', 'a transcript, or a .jsonl file with {"id","text"} on each line')
    .requiredOption('--lang <language>', 'the language of the text, such as en, de or fi')
    .option('--names <file>', 'names that always match: one a line, or a table of name, category')
    .option('--json', 'print {"id","mentions"} a line')
    .addOption(new Option('--eagerness <level>', 'how readily to propose').choices(EAGERNESS))
    .option('--model <name>', 'an installed model, in place of Sotto’s own')
    .option('--pack <folder>', 'Constraint Grammar: rules.cg3, lexicon.txt and suffixes.txt')
    .addOption(dataOption())
    .option('--encoding <name>', 'for text files that are not Unicode, such as windows-1250')
    .action(async (file: string, options: DetectCommandOptions) => {
      await (await import('./detect-run')).runDetect(file, options);
    });
}
