import type { Command } from 'commander';
import type { MaskOptions } from './mask-run';

export function maskCommand(program: Command): void {
  program
    .command('mask')
    .description('put black boxes on a video, and drop its metadata')
    .argument('<video>')
    .requiredOption('--masks <file>', 'JSON: {"masks":[{"start","end","keyframes":[…]}]}')
    .requiredOption('--out <file>', 'the MP4 file to write')
    .option('--mute', 'leave out the sound, which is otherwise kept as it is')
    .option(
      '--cache <folder>',
      'keep the encoded chunks here, and redo only those whose masks changed',
    )
    .action(async (video: string, options: MaskOptions) => {
      await (await import('./mask-run')).runMask(video, options);
    });
}
