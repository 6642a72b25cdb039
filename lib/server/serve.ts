import { once } from 'node:events';
import fs from 'node:fs/promises';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { InputError } from '@/lib/model/errors';
import { createAccounts } from './accounts';
import { createApi } from './api';
import { openDatabase } from './db';
import { startEmbeddedDatabase } from './db/embedded';
import { sendPage } from './http/files';
import { setSecurityHeaders } from './http/headers';
import { startJobs } from './jobs';
import { logError } from './log';
import { startSweeping } from './retention';
import type { Services } from './services';
import type { Settings } from './settings';
import { Storage } from './storage';
import { createSyncServer } from './sync';
import { randomToken, secretIn } from './tokens';
import { Uploads } from './uploads';

/** A connection on which nothing moves for this long is dropped. An upload may take any time. */
const IDLE_MS = 10 * 60 * 1000;
/** Longer than clients and proxies keep a connection, so that none sends on one that is closing. */
const KEEP_ALIVE_MS = 75_000;

export interface RunningServer {
  url: string;
  services: Services;
  /** Stops all that was started, after the last writes. */
  stop(): Promise<void>;
}

type Defer = (cleanUp: () => unknown) => void;

async function listen(server: http.Server, { host, port }: Settings): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    throw new InputError(`Port ${port} is in use. Choose another with --port.`);
  }
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host;
  return `http://${name.includes(':') ? `[${name}]` : name}:${(server.address() as AddressInfo).port}`;
}

async function start(settings: Settings, defer: Defer): Promise<Omit<RunningServer, 'stop'>> {
  const { dataFolder, publicUrl } = settings;
  let answer: http.RequestListener = (_request, response) => {
    response.writeHead(503, { 'Retry-After': 2, Refresh: 2 }).end('Sotto is starting.');
  };
  const server = http.createServer({ requestTimeout: 0 }, (request, response) => {
    setSecurityHeaders(response);
    answer(request, response);
  });
  server.timeout = IDLE_MS;
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  // The port comes first, so that a taken one is reported before the data folder is touched.
  const url = await listen(server, settings);
  const stopListening = (): void => server.close().closeAllConnections();
  defer(stopListening);

  await fs.mkdir(dataFolder, { recursive: true, mode: 0o700 });
  let { databaseUrl } = settings;
  if (!databaseUrl) {
    const embedded = await startEmbeddedDatabase(dataFolder);
    defer(() => embedded.stop());
    databaseUrl = embedded.url;
  }
  const { db, pool } = await openDatabase(databaseUrl);
  defer(() => pool.end());
  const storage = await Storage.open(dataFolder, settings.bucket);
  await fs.rm(path.join(dataFolder, 'work'), { recursive: true, force: true });
  await storage.makeFolders();
  const jobs = await startJobs({ db, storage }, pool, !settings.databaseUrl);
  defer(() => jobs.stop());
  const secret = await secretIn(path.join(dataFolder, 'cookie-secret'));
  const accounts = createAccounts(db, secret, publicUrl ?? url);
  const sync = createSyncServer(db, accounts, publicUrl);
  defer(() => sync.stop());
  defer(stopListening);

  const uploads = new Uploads(storage, settings.maxUploadBytes);
  await uploads.removeAbandoned();
  const services = { settings, db, storage, accounts, sync, uploads, setupToken: randomToken() };
  defer(startSweeping(services));
  const api = createApi(services);
  answer = (request, response) =>
    (request.url?.startsWith('/api/') ? api : sendPage)(request, response);
  server.on('upgrade', sync.handleUpgrade);
  return { url, services };
}

/** Starts the whole product in this process: database, jobs, API, sync and pages. */
export async function serve(settings: Settings): Promise<RunningServer> {
  const cleanUps: (() => unknown)[] = [];
  async function stop(): Promise<void> {
    for (const cleanUp of cleanUps.splice(0).reverse()) {
      try {
        await cleanUp();
      } catch (error) {
        logError('A part did not stop cleanly', error);
      }
    }
  }
  try {
    return { ...(await start(settings, (cleanUp) => cleanUps.push(cleanUp))), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
