// `npm run dev`: the server and the pages, each rebuilt on a change, behind one address.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../run.js';
import { ACCOUNT, addDemoOnce } from './demo.js';
import { watchPages } from './pages.js';
import { forwardTo } from './proxy.js';
import { watchServer } from './server.js';
import { watchWorkers } from './workers.js';

const { values } = parseArgs({
  options: {
    port: { type: 'string', default: process.env.PORT ?? '3000' },
    data: { type: 'string', default: path.join(ROOT, 'sotto-dev-data') },
  },
});

const front = http.createServer({ requestTimeout: 0 });
try {
  // The account's password is no secret, so no other machine is let in.
  await once(front.listen(Number(values.port), '127.0.0.1'), 'listening');
} catch (error) {
  console.error(`${String(error)}\nChoose another port with: npm run dev -- --port 3001`);
  process.exit(1);
}
const { port } = /** @type {import('node:net').AddressInfo} */ (front.address());
const url = `http://127.0.0.1:${port}`;

const builds = path.join(ROOT, 'dist/dev', String(port));
process.on('exit', () => fs.rmSync(builds, { recursive: true, force: true }));
const workers = await watchWorkers(path.join(builds, 'workers'));
const server = await watchServer(path.join(builds, 'server'), path.resolve(values.data));
const pages = watchPages();

/** @param {number} status */
async function stop(status) {
  await Promise.all([server.stop(), pages.stop()]);
  process.exit(status);
}
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void stop(0));

const proxy = forwardTo((address) => (/^\/(api\/|sync\b)/.test(address) ? server : pages).port());
front.on('request', (request, response) => {
  if (!workers.answer(request, response)) proxy.request(request, response);
});
front.on('upgrade', proxy.upgrade);

try {
  await Promise.all([server.port(), pages.port()]);
  await addDemoOnce(url);
  console.log(`Sign in as ${ACCOUNT.email} with the password ${ACCOUNT.password}`);
  console.log(`Sotto is ready at ${url} (Ctrl-C stops it)`);
} catch (error) {
  console.error(String(error));
  await stop(1);
}
