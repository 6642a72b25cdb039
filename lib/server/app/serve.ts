import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import type { ErrorBody } from '@/lib/model/api';
import { InputError } from '@/lib/model/errors';
import { createAccounts } from '../accounts';
import { Background } from '../background/background';
import { sendPage } from '../http/files';
import { setSecurityHeaders } from '../http/headers';
import { observe } from '../http/observe';
import { openInstallation } from '../installation/open';
import { createQueue, DEFAULT_JOBS } from '../queue/runner';
import { Bus } from '../runtime/bus';
import { type Defer, startParts, type Stoppable } from '../runtime/clean-up';
import type { Settings } from '../runtime/settings';
import { createSyncServer } from '../sync';
import { createApi } from './api';
import { startLocalCleanUp, startMaintenance } from './housekeeping';
import { TASKS } from './jobs';
import { METRICS_PATH, metricsListener } from './metrics';
import type { AppServices } from './services';

/** A connection on which nothing moves for this long is dropped. An upload may take any time. */
const IDLE_MS = 10 * 60 * 1000;
/**
 * Longer than clients and proxies keep an idle connection, so that none sends on one that is
 * closing.
 */
const KEEP_ALIVE_MS = 75_000;

export interface RunningServer extends Stoppable {
  url: string;
  services: AppServices;
}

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

function sayStarting({ url }: http.IncomingMessage, response: http.ServerResponse): void {
  const error: ErrorBody['error'] = { code: 'starting', message: 'Sotto is starting.' };
  const [type, body] = url?.startsWith('/api/')
    ? ['application/json', JSON.stringify({ error })]
    : ['text/plain', error.message];
  response.writeHead(503, { 'Content-Type': type, 'Retry-After': 2, Refresh: 2 }).end(body);
}

async function start(settings: Settings, defer: Defer): Promise<Omit<RunningServer, 'stop'>> {
  const { publicUrl, metricsToken, jobs = DEFAULT_JOBS } = settings;
  let answer: http.RequestListener = sayStarting;
  const server = http.createServer({ requestTimeout: 0 }, (request, response) => {
    setSecurityHeaders(response, publicUrl);
    observe(request, response);
    answer(request, response);
  });
  server.timeout = IDLE_MS;
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  // The port comes first, so that a taken one is reported before the data folder is touched.
  const url = await listen(server, settings);
  const stopListening = (): void => server.close().closeAllConnections();
  defer(stopListening);

  const installation = await openInstallation(settings, defer, { toServe: true });
  const { db, storage, secret, id, databaseUrl } = installation;
  const bus = await Bus.open(settings.redisUrl, id);
  defer(() => bus.close());
  await createQueue(installation.pool);
  const { dataFolder, redisUrl, bucket } = settings;
  const background = new Background(
    TASKS,
    { settings: { dataFolder, databaseUrl, redisUrl, bucket }, installationId: id, jobs },
    bus,
  );
  defer(() => background.stop());
  const accounts = createAccounts(db, secret, publicUrl ?? url);
  const sync = createSyncServer(db, accounts, bus, publicUrl);
  defer(() => sync.stop());

  // Not in the feature's index, through which the background process would load tus too.
  const { Uploads } = await import('../uploads/uploads');
  const uploads = new Uploads(storage, settings.maxUploadBytes);
  // Every server of an installation takes the token that any of them printed.
  const setupToken = createHmac('sha256', secret).update('setup').digest('base64url');
  const services = { settings, db, storage, accounts, background, sync, uploads, setupToken };
  startLocalCleanUp(installation, bus, defer);
  startMaintenance(services, defer);
  defer(stopListening);
  const api = createApi(services);
  const metrics = metricsToken ? metricsListener(services, metricsToken) : api;
  answer = (request, response) => {
    const { url: address = '' } = request;
    const listener =
      address === METRICS_PATH ? metrics : address.startsWith('/api/') ? api : sendPage;
    listener(request, response);
  };
  server.on('upgrade', sync.handleUpgrade);
  return { url, services };
}

/** Starts the whole product: database, API, sync and pages here, and jobs in a second process. */
export function serve(settings: Settings): Promise<RunningServer> {
  return startParts((defer) => start(settings, defer));
}
