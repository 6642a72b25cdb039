import type { Command } from 'commander';
import { agreementCommand } from './agreement';
import { alignCommands } from './align';
import { backgroundCommand } from './background';
import { backupCommands } from './backup';
import { checkCommand } from './check';
import { detectCommand } from './detect';
import { doctorCommand } from './doctor';
import { humCommand } from './hum';
import { maskCommand } from './mask';
import { modelsCommand } from './models';
import { pseudonymiseCommand } from './pseudonymise';
import { resetPasswordCommand } from './reset-password';
import { serveCommand } from './serve';
import { textWorkerCommand } from './text-worker';
import { workerCommand } from './worker';

/** Each command declares its options here and imports its work only when it runs. */
export const COMMANDS: ((program: Command) => void)[] = [
  serveCommand,
  workerCommand,
  backupCommands,
  resetPasswordCommand,
  detectCommand,
  pseudonymiseCommand,
  alignCommands,
  humCommand,
  maskCommand,
  agreementCommand,
  checkCommand,
  modelsCommand,
  doctorCommand,
  backgroundCommand,
  textWorkerCommand,
];
