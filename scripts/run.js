import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
/** Keeps Next and Prisma from reporting to their makers. */
export const TOOL_ENV = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', CHECKPOINT_DISABLE: '1' };

/**
 * Runs a program in the project's root, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {{ quiet?: boolean }} options `quiet` shows the output only after a failure.
 */
export function run(command, args, { quiet = false } = {}) {
  const result = spawnSync(command, args, {
    cwd: ROOT,
    encoding: 'utf8',
    stdio: quiet ? 'pipe' : 'inherit',
    env: TOOL_ENV,
  });
  if (result.status === 0) return;
  console.error(result.error?.message ?? `${result.stdout ?? ''}${result.stderr ?? ''}`);
  process.exit(result.status ?? 1);
}

/**
 * Runs an installed package's script with this Node.
 * @param {string} script A path under `node_modules`.
 * @param {string[]} args
 * @param {{ quiet?: boolean }} [options]
 */
export function runTool(script, args, options) {
  run(process.execPath, [path.join(ROOT, 'node_modules', script), ...args], options);
}
