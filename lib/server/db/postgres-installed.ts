// Finds the machine's own PostgreSQL. It is preferred to npm's, as it gets the system's security
// updates.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '@/lib/model/errors';
import { execute, POSTGRES_MAJOR, type Program, programIn, runAs } from './postgres-process';

const PROGRAMS: readonly Program[] = ['postgres', 'initdb', 'pg_ctl'];
/** Debian and Ubuntu keep the server's programs off the path. */
const DEBIAN_FOLDER = `/usr/lib/postgresql/${POSTGRES_MAJOR}/bin`;

/** Why the programs in a folder cannot be used, or nothing if they can. */
async function flawOf(folder: string): Promise<string | undefined> {
  const absent = PROGRAMS.find((program) => !existsSync(programIn(folder, program)));
  if (absent) return `it has no ${absent}`;
  const { ok, output } = await execute(folder, 'postgres', ['--version']).catch((error: Error) => ({
    ok: false,
    output: error.message,
  }));
  if (!ok)
    return `${runAs ? 'the user nobody' : 'this user'} cannot run its postgres (${output.trim()})`;
  const major = Number(/\(PostgreSQL\) (\d+)/.exec(output)?.[1]);
  return major === POSTGRES_MAJOR ? undefined : `it has ${output.trim()}`;
}

/**
 * The folder that `SOTTO_POSTGRES` names, else the first on the path or in Debian's place that has
 * the right version. Gives nothing if there is none, or if the setting is `npm`.
 */
export async function installedPostgres(): Promise<string | undefined> {
  const chosen = process.env.SOTTO_POSTGRES?.trim();
  if (chosen === 'npm') return undefined;
  if (chosen) {
    const folder = path.resolve(chosen);
    const flaw = await flawOf(folder);
    if (!flaw) return folder;
    throw new InputError(
      `SOTTO_POSTGRES must be the folder of PostgreSQL ${POSTGRES_MAJOR}’s programs. It is ${folder}, and ${flaw}.`,
    );
  }
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter((each) => path.isAbsolute(each));
  for (const folder of [...onPath, DEBIAN_FOLDER]) if (!(await flawOf(folder))) return folder;
  return undefined;
}
