import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { toolPath } from '@/lib/system/ffmpeg';
import { packagePath } from '@/lib/system/package-root';

/** Public data and other people's programs, which are not part of the project. */
export function sharedPath(...parts: string[]): string {
  return path.join(process.env.SOTTO_SHARED ?? packagePath('../shared'), ...parts);
}

/** A folder that is removed when the process ends. */
export function benchFolder(): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sotto-bench-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function run(program: string, ...args: string[]): { stdout: string; stderr: string } {
  const result = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (result.status !== 0)
    throw new Error(`${program} failed: ${result.error ?? (result.stderr || result.stdout)}`);
  return result;
}

export function ffmpeg(...args: string[]): void {
  run(toolPath('ffmpeg'), '-v', 'error', '-y', ...args);
}

/** On Linux, `maxRSS` starts at what the benchmark itself held, and `VmHWM` does not. */
const REPORT_MEMORY = `data:text/javascript,
  import fs from 'node:fs';
  process.on('exit', () => console.error('maxRSS', process.platform !== 'linux'
    && process.resourceUsage().maxRSS
    || parseInt(fs.readFileSync('/proc/self/status', 'utf8').split('VmHWM:')[1])))`;

/** Runs the whole `sotto` command, and gives the most megabytes that its own process held. */
export function sotto(...args: string[]): number {
  const { stderr } = run(
    process.execPath,
    '--import',
    REPORT_MEMORY,
    packagePath('bin/sotto.js'),
    ...args,
  );
  return Math.round(Number(/maxRSS (\d+)/.exec(stderr)?.[1]) / 1024);
}

/** The least seconds that each contender takes. They take turns, so that all meet the same load. */
export function race<Name extends string>(
  rounds: number,
  contenders: Record<Name, () => unknown>,
): Record<Name, number> {
  const best = {} as Record<Name, number>;
  for (let round = 0; round < rounds; round++) {
    for (const name of Object.keys(contenders) as Name[]) {
      const start = performance.now();
      contenders[name]();
      const seconds = Math.round(performance.now() - start) / 1000;
      best[name] = Math.min(best[name] ?? Infinity, seconds);
    }
  }
  return best;
}

export function describeMachine(): string {
  const load = os.loadavg()[0]!.toFixed(1);
  return `${os.availableParallelism()} × ${os.cpus()[0]?.model}, load ${load}, Node ${process.version}`;
}
