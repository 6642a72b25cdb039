import { type Command, Option } from 'commander';
import { SOUNDS } from '@/lib/model/sound';
import type { HumOptions } from './hum-run';

export function humCommand(program: Command): void {
  program
    .command('hum')
    .description('replace labelled intervals with a hum of the same pitch and loudness')
    .argument('<audio-or-folder>', 'a recording, or a folder of recordings and their TextGrids')
    .option('--textgrid <file>', 'default: the TextGrid of the same name beside the recording')
    .requiredOption('--out <path>', 'a file, whose ending sets the format, or a folder')
    .option('--tier <number-or-name>', 'the tier with the labels', '1')
    .option('--label <text>', 'the label of the intervals to hum', 'buzz')
    .addOption(new Option('--sound <kind>', 'what is heard instead').choices(SOUNDS).default('hum'))
    .action(async (input: string, options: HumOptions) => {
      await (await import('./hum-run')).runHum(input, options);
    });
}
