import { spawn } from 'node:child_process';
import { ROOT, TOOL_ENV } from '../run.js';

/**
 * @typedef {object} Listener A program that answers on a port of loopback.
 * @property {() => Promise<number>} port Waits until the program is ready.
 * @property {() => Promise<unknown>} stop
 */

/**
 * Starts a Node program that prints its address. What it prints until then is shown only if it
 * fails, since nobody should open that address.
 * @param {string[]} args
 * @param {RegExp} ready Matches the output of the ready program, and captures the port.
 * @param {NodeJS.ProcessEnv | object} [env]
 * @returns {Listener}
 */
export function startListener(args, ready, env) {
  const child = spawn(process.execPath, args, {
    cwd: ROOT,
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...TOOL_ENV, ...env },
  });
  // A failed build step ends this process at once, and must leave no database running.
  const interrupt = () => child.kill('SIGINT');
  process.on('exit', interrupt);
  child.on('exit', () => process.off('exit', interrupt));
  const exited = new Promise((resolve) => child.on('exit', resolve));
  /** @type {Promise<number>} */
  const port = new Promise((resolve, reject) => {
    let output = '';
    child.stdout.setEncoding('utf8').on('data', function read(/** @type {string} */ text) {
      output += text;
      const found = ready.exec(output);
      if (!found) return;
      child.stdout.off('data', read).pipe(process.stdout, { end: false });
      resolve(Number(found[1]));
    });
    void exited.then(() => reject(new Error(`${args.join(' ')} did not start.\n${output}`)));
  });
  // Whoever asks for the port gets the failure.
  port.catch(() => {});
  return {
    port: () => port,
    stop() {
      interrupt();
      return exited;
    },
  };
}
