import fs from 'node:fs';
import path from 'node:path';
import { context } from 'esbuild';
import { generateDatabaseClient } from '../build-steps.js';
import { commandOptions } from '../node-bundles.js';
import { ROOT } from '../run.js';
import { startListener } from './child.js';

/** An account with a known password must never get into the installation that these would name. */
const OWN_INSTALLATION = { DATABASE_URL: '', REDIS_URL: '', SOTTO_S3_URL: '', SOTTO_URL: '' };

/**
 * Runs `sotto serve`, and starts it again after each change that compiles.
 * @param {string} outdir
 * @param {string} dataFolder
 * @returns {Promise<import('./child.js').Listener>}
 */
export async function watchServer(outdir, dataFolder) {
  const main = path.join(outdir, 'main.js');
  const args = ['--enable-source-maps', main, 'serve', '--host', '127.0.0.1', '--port', '0'];
  const start = () =>
    startListener([...args, '--data', dataFolder], /ready at \S+:(\d+) /, OWN_INSTALLATION);

  /** @type {(server: import('./child.js').Listener) => void} */
  let onFirstStart;
  /** @type {Promise<import('./child.js').Listener>} */
  let running = new Promise((resolve) => (onFirstStart = resolve));
  let hasStarted = false;

  function restart() {
    if (hasStarted) {
      console.log('Restarting the server…');
      running = running.then((server) => server.stop()).then(start);
    } else onFirstStart(start());
    hasStarted = true;
  }

  /** @type {import('esbuild').Plugin} */
  const restarting = {
    name: 'restart',
    setup: (bundler) => bundler.onEnd(({ errors }) => void (errors.length === 0 && restart())),
  };
  generateDatabaseClient();
  const options = commandOptions(outdir);
  const bundler = await context({ ...options, plugins: [...options.plugins, restarting] });
  await bundler.watch();
  // A migration is a new folder. The client that follows from its schema makes the bundler run.
  fs.watch(path.join(ROOT, 'prisma/migrations'), generateDatabaseClient);

  return {
    port: async () => (await running).port(),
    async stop() {
      await bundler.dispose();
      if (hasStarted) await (await running).stop();
    },
  };
}
