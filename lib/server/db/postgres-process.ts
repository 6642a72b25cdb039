import { spawn } from 'node:child_process';
import path from 'node:path';

/** The only major version that the embedded database runs on: each has a file format of its own. */
export const POSTGRES_MAJOR = 17;

/** PostgreSQL refuses to run as root, so root runs it as `nobody`. */
const NOBODY = { uid: 65_534, gid: 65_534 };
export const runAs = process.getuid?.() === 0 ? NOBODY : undefined;

export type Program = 'initdb' | 'pg_ctl' | 'postgres';

export interface ProgramResult {
  ok: boolean;
  output: string;
}

export function programIn(folder: string, program: Program): string {
  return path.join(folder, process.platform === 'win32' ? `${program}.exe` : program);
}

/** Runs one of PostgreSQL's programs to its end. */
export function execute(
  folder: string,
  program: Program,
  args: string[],
  cwd = folder,
): Promise<ProgramResult> {
  return new Promise((resolve, reject) => {
    const child = spawn(programIn(folder, program), args, {
      ...runAs,
      cwd,
      env: { ...process.env, LC_ALL: 'C' },
      stdio: ['ignore', 'pipe', 'pipe'],
      // Ctrl-C must not reach PostgreSQL: the server stops it itself, after the last write.
      detached: process.platform !== 'win32',
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk: Buffer) => (output += chunk.toString()));
    }
    child.on('error', reject);
    // The server that `pg_ctl` starts may keep its pipes open.
    child.on(program === 'pg_ctl' ? 'exit' : 'close', (code) =>
      resolve({ ok: code === 0, output }),
    );
  });
}
