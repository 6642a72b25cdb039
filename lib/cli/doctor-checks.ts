// What `sotto doctor` looks at. A check changes nothing, and prints no password.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import { postgresTools } from '@/lib/server/db/postgres-tools';
import type { Settings } from '@/lib/server/settings';
import { abilitiesMissing, versionOf } from '@/lib/system/ffmpeg-abilities';
import { packagePath } from '@/lib/system/package-root';

export interface Diagnosis {
  /** With a `note`, Sotto works, but something optional does not. */
  state: 'ok' | 'note' | 'missing';
  found: string;
  /** In place of the check's own. */
  advice?: string;
}

interface Installation {
  dataFolder: string;
  /** Absent if they have an error. */
  settings?: Settings;
}

interface Check {
  name: string;
  /** How to get what is missing. */
  advice: string;
  /** Gives nothing where the check does not apply. An error counts as `missing`. */
  examine(installation: Installation): Promise<Diagnosis | undefined>;
}

const GIB = 2 ** 30;
/** The embedded database alone starts at 40 MB, and a render needs room for several copies. */
const NEEDED_BYTES = GIB / 4;
const AMPLE_BYTES = 10 * GIB;
const CONNECT_TIMEOUT_MS = 5000;
const GET_FFMPEG =
  'Install ffmpeg (“apt install ffmpeg”, “brew install ffmpeg”), or name a full build in SOTTO_FFMPEG and SOTTO_FFPROBE.';

const ok = (found: string): Diagnosis => ({ state: 'ok', found });
const note = (found: string, advice?: string): Diagnosis => ({
  state: 'note',
  found,
  ...(advice && { advice }),
});
const missing = (found: string): Diagnosis => ({ state: 'missing', found });

const node: Check = {
  name: 'Node',
  advice: 'Install a current Node from https://nodejs.org.',
  async examine() {
    const { engines } = JSON.parse(fs.readFileSync(packagePath('package.json'), 'utf8'));
    const least = (engines as { node: string }).node.replace('>=', '');
    const version = process.versions.node;
    const isOlder = version.localeCompare(least, 'en', { numeric: true }) < 0;
    return isOlder ? missing(`${version}, and Sotto needs ${least} or later`) : ok(version);
  },
};

const ffmpeg: Check = {
  name: 'ffmpeg',
  advice: GET_FFMPEG,
  async examine() {
    const { version, isPackaged } = await versionOf('ffmpeg');
    const { needed, optional } = await abilitiesMissing();
    if (needed.length > 0) return missing(`${version} lacks ${needed.join(', ')}`);
    if (optional.length > 0)
      return note(`${version} lacks ${optional.join(', ')}, so it cannot write every audio format`);
    return isPackaged
      ? note(`${version}, an old build from npm. It works, but has had no security fixes`)
      : ok(version);
  },
};

const ffprobe: Check = {
  name: 'ffprobe',
  advice: GET_FFMPEG,
  examine: async () => ok((await versionOf('ffprobe')).version),
};

const embeddedDatabase: Check = {
  name: 'PostgreSQL',
  advice: 'Install Sotto again with its optional packages, or set DATABASE_URL to use your own.',
  async examine({ settings }) {
    if (!settings || settings.databaseUrl) return undefined;
    const tools = await postgresTools();
    const { ok: runs, output } = await tools.version().finally(() => tools.dispose());
    return runs
      ? ok(`${output.trim().split(' ').at(-1)}, embedded`)
      : missing(`The embedded one does not run: ${output.trim()}`);
  },
};

const ownDatabase: Check = {
  name: 'PostgreSQL',
  advice: 'Check DATABASE_URL, and that its server runs and admits this machine.',
  async examine({ settings }) {
    if (!settings?.databaseUrl) return undefined;
    const client = new pg.Client({
      connectionString: settings.databaseUrl,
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

const pages: Check = {
  name: 'Pages',
  advice: 'Run “npm run build” in a checkout. Otherwise install Sotto again.',
  async examine() {
    const parts = ['index.html', 'service-worker.js', 'onnx-runtime', 'models', 'tracking'];
    const absent = parts.filter((part) => !fs.existsSync(packagePath('out', part)));
    return absent.length === 0 ? ok('Built') : missing(`Not built: ${absent.join(', ')}`);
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

const hfst: Check = {
  name: 'HFST',
  advice: 'Install it with “apt install hfst”, and name your analysers’ folder in SOTTO_ANALYSERS.',
  async examine() {
    const folder = process.env.SOTTO_ANALYSERS;
    const isInstalled = spawnSync('hfst-lookup', ['--version']).status === 0;
    if (!isInstalled) {
      return folder
        ? missing('SOTTO_ANALYSERS is set, but hfst-lookup is not installed')
        : note('Not installed. Only morphological analysers need it');
    }
    if (folder && !fs.existsSync(folder))
      return missing(`SOTTO_ANALYSERS names ${folder}, which does not exist`);
    return ok('Installed');
  },
};

export const CHECKS: readonly Check[] = [
  node,
  pages,
  ffmpeg,
  ffprobe,
  embeddedDatabase,
  ownDatabase,
  data,
  hfst,
];
