import v8 from 'node:v8';
import { Command } from 'commander';
import { InputError } from '@/lib/model/errors';
import { packageVersion } from '@/lib/system/package-root';
import { WASM_TIERING } from '@/lib/system/wasm-tiering';
import { COMMANDS } from './commands';

v8.setFlagsFromString(WASM_TIERING);
// On a large machine V8 would let the heap grow to four times what is in use before it collects.
v8.setFlagsFromString('--heap-growing-percent=40');

const program = new Command('sotto')
  .description('Pseudonymise transcripts, audio and video.')
  .version(packageVersion(), '--version')
  .showHelpAfterError('Add --help to see the options.');
for (const register of COMMANDS) register(program);

try {
  await program.parseAsync();
} catch (error) {
  // A system error (a missing file, a full disk) explains itself. For a bug, the stack is needed.
  const expected = error instanceof InputError || (error instanceof Error && 'syscall' in error);
  console.error('sotto:', expected ? error.message : error);
  process.exitCode = 1;
}
