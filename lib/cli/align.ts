import type { Command } from 'commander';
import { ALIGN_WORKER_COMMAND } from '@/lib/align/io/messages';
import type { AlignCommandOptions } from './align-run';

export function alignCommands(program: Command): void {
  program
    .command('align')
    .description('find when each word of a transcript is spoken')
    .argument('<transcript>', 'in any format that Sotto reads, with or without times')
    .argument('<recording>', 'audio or video')
    .requiredOption('--lang <language>', 'any language tag, such as en, fi or qaa')
    .option('--json', 'print the words and their times as JSON')
    .option('--out <file>', 'write a word tier to this .TextGrid, .eaf or .vtt file')
    .option('--encoding <name>', 'for text files that are not Unicode, such as windows-1250')
    .action(async (transcript: string, recording: string, options: AlignCommandOptions) => {
      await (await import('./align-run')).runAlign(transcript, recording, options);
    });

  // `alignFile` starts this hidden command as its child process.
  program.command(ALIGN_WORKER_COMMAND, { hidden: true }).action(async () => {
    (await import('@/lib/align/io/worker')).serveAlignment();
  });
}
