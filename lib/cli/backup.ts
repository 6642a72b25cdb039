import path from 'node:path';
import type { Command } from 'commander';
import { sum } from '@/lib/model/sum';
import type { Manifest } from '@/lib/server/backup';
import { storeSettingsFor } from '@/lib/server/runtime/settings';
import { counted } from '@/lib/text/plural';
import { dataOption } from './data-option';
import { withProgress } from './long-work';

function summaryOf({ tables, files }: Manifest): string {
  const bytes = sum([...tables, ...files], ({ size }) => size);
  return `the database and ${counted(files.length, 'file')} (${(bytes / 2 ** 20).toFixed(1)} MB)`;
}

async function runBackup(folder: string, { data }: { data: string }): Promise<void> {
  const { backUp } = await import('@/lib/server/backup/backup');
  const settings = storeSettingsFor(path.resolve(data));
  const { manifest, missing } = await withProgress(({ signal }) =>
    backUp(settings, path.resolve(folder), signal),
  );
  console.log(
    `Copied ${summaryOf(manifest)} to ${folder}. It names real people: keep it encrypted.`,
  );
  for (const name of missing)
    console.error(`sotto: The installation has lost ${name}, so the backup lacks it too.`);
  if (missing.length > 0) process.exitCode = 1;
}

async function runRestore(folder: string, { data }: { data: string }): Promise<void> {
  const { restore } = await import('@/lib/server/backup/restore');
  const settings = storeSettingsFor(path.resolve(data));
  const manifest = await withProgress(({ signal }) => restore(settings, folder, signal));
  console.log(`Restored ${summaryOf(manifest)} as of ${manifest.createdAt}.`);
  console.log(
    'Whatever was deleted, revoked or withdrawn since then is back. Do that again before you let people in.',
  );
}

export function backupCommands(program: Command): void {
  program
    .command('backup')
    .description('copy a whole installation into a folder, also while it runs')
    .argument('<folder>', 'a new or empty folder')
    .addOption(dataOption())
    .action(runBackup);
  program
    .command('restore')
    .description('make a new installation from a backup')
    .argument('<folder>', 'the backup')
    .addOption(dataOption())
    .action(runRestore);
}
