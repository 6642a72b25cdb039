import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import type { Command } from 'commander';
import { storeSettingsFor } from '@/lib/server/runtime/settings';
import { dataOption } from './data-option';

const RANDOM_BYTES = 15;

async function run(
  email: string,
  { data, stdin }: { data: string; stdin?: boolean },
): Promise<void> {
  const { resetPassword } = await import('@/lib/server/accounts/reset-password');
  const password = stdin
    ? (await text(process.stdin)).replace(/\r?\n$/, '')
    : randomBytes(RANDOM_BYTES).toString('base64url');
  await resetPassword(storeSettingsFor(path.resolve(data)), email, password);
  console.error(`${email} has a new password. Their sign-ins and API tokens have ended.`);
  if (!stdin) console.log(password);
}

export function resetPasswordCommand(program: Command): void {
  program
    .command('reset-password')
    .description('give an account a new password, and print it')
    .argument('<email>', 'the account’s address')
    .option('--stdin', 'read the password from standard input instead of making one')
    .addOption(dataOption())
    .action(run);
}
