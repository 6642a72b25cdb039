import fs from 'node:fs/promises';
import { installedPostgres } from './postgres-installed';
import { packagedPostgres } from './postgres-packaged';
import { execute, type ProgramResult, runAs } from './postgres-process';

export interface PostgresTools {
  /** The folder of the programs, unless they are npm's. */
  installedIn?: string;
  /** Runs a tool on a cluster's folder. */
  run(tool: 'initdb' | 'pg_ctl', cluster: string, args: string[]): Promise<ProgramResult>;
  /** Runs the server's program, only to ask for its version. */
  version(): Promise<ProgramResult>;
  /** Gives a file or folder to the user that PostgreSQL runs as. */
  handOver(file: string): Promise<void>;
  dispose(): Promise<void>;
}

/** The machine's PostgreSQL, else npm's. */
export async function postgresTools(): Promise<PostgresTools> {
  const installedIn = await installedPostgres();
  const { folder, copy } = installedIn ? { folder: installedIn } : await packagedPostgres();
  return {
    installedIn,
    run(tool, cluster, args) {
      // `nobody` may have no access to the folders above the cluster, so the tool starts inside it.
      const seenAs = runAs && process.platform === 'linux' ? '/proc/self/cwd' : cluster;
      return execute(folder, tool, ['-D', seenAs, ...args], cluster);
    },
    version: () => execute(folder, 'postgres', ['--version']),
    async handOver(file) {
      if (runAs) await fs.chown(file, runAs.uid, runAs.gid);
    },
    async dispose() {
      if (copy) await fs.rm(copy, { recursive: true, force: true });
    },
  };
}
