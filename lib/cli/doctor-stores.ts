// What `sotto doctor` asks of the places where an installation keeps things.
import fs from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import { InputError } from '@/lib/model/errors';
import { connectionTo } from '@/lib/server/db/connection';
import { POSTGRES_MAJOR } from '@/lib/server/db/postgres-process';
import { postgresTools } from '@/lib/server/db/postgres-tools';
import { readMarker } from '@/lib/server/installation/marker';
import { outageIn } from '@/lib/server/runtime/outage';
import { connectRedis } from '@/lib/server/runtime/redis';
import { Storage } from '@/lib/server/storage/storage';
import { type Check, missing, note, ok } from './doctor-diagnosis';

const GIB = 2 ** 30;
/** The embedded database alone starts at 40 MB, and a render needs room for several copies. */
const NEEDED_BYTES = GIB / 4;
const AMPLE_BYTES = 10 * GIB;
const CONNECT_TIMEOUT_MS = 5000;

const embeddedDatabase: Check = {
  name: 'PostgreSQL',
  advice: `Install PostgreSQL ${POSTGRES_MAJOR} or Sotto’s optional packages, or set DATABASE_URL to use your own.`,
  async examine({ settings }) {
    if (!settings || settings.databaseUrl) return undefined;
    const tools = await postgresTools();
    const { ok: runs, output } = await tools.version().finally(() => tools.dispose());
    if (!runs) return missing(`The embedded one does not run: ${output.trim()}`);
    const found = `${/\d[\d.]*/.exec(output)?.[0]}, embedded, from ${tools.installedIn ?? 'npm'}`;
    if (tools.installedIn) return ok(found);
    return note(
      found,
      `Install PostgreSQL ${POSTGRES_MAJOR} from your system or conda-forge, to get its security updates. SOTTO_POSTGRES can name its folder.`,
    );
  },
};

const ownDatabase: Check = {
  name: 'PostgreSQL',
  advice: 'Check DATABASE_URL, and that its server runs and admits this machine.',
  async examine({ settings }) {
    if (!settings?.databaseUrl) return undefined;
    const client = new pg.Client({
      ...connectionTo(settings.databaseUrl),
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    }).on('error', () => {});
    try {
      await client.connect();
      const { rows } = await client.query<{ version: string; mayCreate: boolean }>(`
        SELECT current_setting('server_version') AS version,
          has_database_privilege(current_database(), 'CREATE')
            AND has_schema_privilege(current_schema(), 'CREATE') AS "mayCreate"`);
      const { version, mayCreate } = rows[0]!;
      if (mayCreate) return ok(`${version}, at DATABASE_URL`);
      const advice = 'Make the user in DATABASE_URL the owner of the database.';
      return { ...missing(`${version}, where this user may not create tables`), advice };
    } finally {
      await client.end();
    }
  },
};

const redis: Check = {
  name: 'Redis',
  advice: 'Check REDIS_URL, and that Redis 6 or later runs there and admits this machine.',
  async examine({ settings }) {
    if (!settings?.redisUrl) return undefined;
    (await connectRedis(settings.redisUrl)).disconnect();
    return ok('At REDIS_URL');
  },
};

const bucket: Check = {
  name: 'Bucket',
  advice: 'Check SOTTO_S3_URL and its keys. The bucket has to exist.',
  async examine({ settings }) {
    if (!settings?.bucket) return undefined;
    const storage = await Storage.open(settings.dataFolder, settings.bucket);
    await storage.files.namesIn(storage.root);
    return ok('Can be listed. Writing was not tried');
  },
};

/** The folder, or the one in which it would be made. */
function nearestExisting(folder: string): string {
  return fs.existsSync(folder) ? folder : nearestExisting(path.dirname(folder));
}

const data: Check = {
  name: 'Data folder',
  advice: 'Choose a folder with --data that this user can write to, on a disk with room.',
  async examine({ dataFolder }) {
    const existing = nearestExisting(dataFolder);
    if (!fs.statSync(existing).isDirectory()) return missing(`${existing} is not a folder`);
    try {
      fs.accessSync(existing, fs.constants.W_OK | fs.constants.X_OK);
    } catch {
      return missing(`This user cannot write to ${existing}`);
    }
    const { bavail, bsize } = fs.statfsSync(existing);
    const free = bavail * bsize;
    const place = existing === dataFolder ? dataFolder : `${dataFolder} (not made yet)`;
    const found = `${place}, ${(free / GIB).toFixed(1)} GiB free`;
    if (free < NEEDED_BYTES) return missing(found);
    return free < AMPLE_BYTES ? note(found, 'That is little for video.') : ok(found);
  },
};

const version: Check = {
  name: 'Stored data',
  advice: 'Sotto does not start on it as it is.',
  async examine({ settings }) {
    if (!settings) return undefined;
    const storage = await Storage.open(settings.dataFolder, settings.bucket);
    try {
      return (await readMarker(storage)) && ok('This version can open it');
    } catch (error) {
      // A folder or a bucket that cannot be read is reported by its own check.
      if (error instanceof InputError && !outageIn(error)) throw error;
      return undefined;
    }
  },
};

export const STORE_CHECKS: readonly Check[] = [
  embeddedDatabase,
  ownDatabase,
  redis,
  bucket,
  data,
  version,
];
