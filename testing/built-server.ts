// The server as it ships: the bundle, in a process of its own.
import { openDatabase } from '@/lib/server/db/database';
import { startEmbeddedDatabase } from '@/lib/server/db/embedded';
import type { Settings } from '@/lib/server/runtime/settings';
import { Storage } from '@/lib/server/storage/storage';
import { buildCore } from '@/scripts/build-steps.js';
import { startProcess } from './serve-process';

/** `env` has variables for which there is no setting. */
export type ServerSettings = Partial<Settings> & { dataFolder: string; env?: object };

/** The test's own process has no sockets to tell. The server learns of changes from the database. */
const NO_SOCKETS = { reauthorise() {}, announceDeletion() {} };

function environmentFor({ bucket, oidc, maxUploadBytes, ...settings }: ServerSettings) {
  return {
    DATABASE_URL: settings.databaseUrl,
    REDIS_URL: settings.redisUrl,
    SOTTO_URL: settings.publicUrl,
    SOTTO_PROXIES: settings.proxies,
    SOTTO_JOBS: settings.jobs,
    SOTTO_MAX_UPLOAD_MB: maxUploadBytes && maxUploadBytes / 2 ** 20,
    SOTTO_METRICS_TOKEN: settings.metricsToken,
    SOTTO_S3_URL: bucket?.url,
    SOTTO_S3_REGION: bucket?.region,
    SOTTO_S3_ACCESS_KEY: bucket?.accessKey,
    SOTTO_S3_SECRET_KEY: bucket?.secretKey,
    SOTTO_OIDC_ISSUER: oidc?.issuer,
    SOTTO_OIDC_CLIENT_ID: oidc?.clientId,
    SOTTO_OIDC_CLIENT_SECRET: oidc?.clientSecret,
    SOTTO_OIDC_NAME: oidc?.name,
    ...settings.env,
  };
}

let built: Promise<string> | undefined;

/** Runs the bundle without `bin/sotto.js`, which would first build pages that these tests do not ask for. */
async function startCommand(settings: ServerSettings, ...args: string[]) {
  built ??= buildCore();
  return startProcess(
    environmentFor(settings),
    await built,
    ...args,
    '--data',
    settings.dataFolder,
  );
}

async function databaseUrlOf({ databaseUrl, dataFolder }: ServerSettings) {
  if (databaseUrl) return databaseUrl;
  const joined = await startEmbeddedDatabase(dataFolder);
  await joined.leave();
  return joined.url;
}

/** Starts `sotto serve`. `services` is the test's own way into that server's database and files. */
export async function startServer(settings: ServerSettings) {
  const { host = '127.0.0.1', dataFolder, bucket } = settings;
  const server = await startCommand(settings, 'serve', '--host', host, '--port', '0');
  const { db, pool } = await openDatabase(await databaseUrlOf(settings));
  const storage = await Storage.open(dataFolder, bucket);
  const setupToken = /setup token: (\S+)/.exec(server.output())?.[1];
  return {
    ...server,
    services: { settings, db, storage, setupToken, sync: NO_SOCKETS },
    async stop() {
      await pool.end();
      await server.stop();
    },
  };
}

/** Starts `sotto worker`. */
export function startWorker(settings: ServerSettings) {
  return startCommand(settings, 'worker');
}
