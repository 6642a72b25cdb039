import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '@/lib/system/package-root';

/** Starts `sotto serve` as a user would, and waits until it says that it is ready. */
export function startServeProcess(dataFolder: string, ...args: string[]) {
  return startServeProcessWith({}, dataFolder, ...args);
}

/** The same, with these environment variables. */
export async function startServeProcessWith(env: object, dataFolder: string, ...args: string[]) {
  const command = [
    packagePath('bin/sotto.js'),
    'serve',
    '--port',
    '0',
    '--data',
    dataFolder,
    ...args,
  ];
  const child = spawn(process.execPath, command, {
    env: { ...process.env, DATABASE_URL: '', REDIS_URL: '', ...env },
  });
  const exited = once(child, 'exit');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const address = /ready at (\S+) /.exec(output)?.[1];
        if (address) resolve(address);
      });
    }
    child.on('close', () => reject(new Error(output)));
  });
  return {
    url,
    output: () => output,
    /** Gives the exit code. */
    async stop(signal: NodeJS.Signals = 'SIGINT') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}
