import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '@/lib/system/package-root';

const COMMAND = packagePath('bin/sotto.js');

/** Starts `sotto serve` as a user would, and waits until it says that it is ready. */
export function startServeProcess(dataFolder: string, ...args: string[]) {
  return startServeProcessWith({}, dataFolder, ...args);
}

/** The same, with these environment variables. */
export function startServeProcessWith(env: object, dataFolder: string, ...args: string[]) {
  return startProcess(env, COMMAND, 'serve', '--port', '0', '--data', dataFolder, ...args);
}

export function startWorkerProcess(env: object, dataFolder: string) {
  return startProcess(env, COMMAND, 'worker', '--data', dataFolder);
}

/** Starts a Node program, and waits until it says that it is ready. */
export async function startProcess(env: object, ...command: string[]) {
  const child = spawn(process.execPath, command, {
    env: { ...process.env, DATABASE_URL: '', REDIS_URL: '', ...env },
  });
  const exited = once(child, 'exit');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk: Buffer) => {
        output += chunk;
        const ready = /is ready (?:at (\S+) )?\(/.exec(output);
        if (ready) resolve(ready[1] ?? '');
      });
    }
    child.on('close', () => reject(new Error(output)));
  });
  return {
    url,
    pid: child.pid!,
    output: () => output,
    /** Gives the exit code. */
    async stop(signal: NodeJS.Signals = 'SIGINT') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}
