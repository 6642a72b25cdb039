import { once } from 'node:events';
import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import net from 'node:net';
import path from 'node:path';
import { InputError } from '@/lib/model/errors';
import { secretIn } from '../runtime/secrets';
import { type PostgresTools, postgresTools } from './postgres-tools';

export interface EmbeddedDatabase {
  url: string;
  /** Starts PostgreSQL again at the same address, if it has ended. */
  revive(): Promise<unknown>;
  /** Leaves PostgreSQL running, for another process that uses it. */
  leave(): Promise<void>;
  stop(): Promise<void>;
}

const USER = 'sotto';
const LOG_FILE = 'server.log';
const LOG_LINES_SHOWN = 8;
/** The line of `postmaster.pid` that holds the port. */
const PORT_LINE = 3;
/** Loopback only, and a failed statement is logged without its values, which may be names. */
const CONFIGURATION = `
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
log_error_verbosity = terse
log_checkpoints = off
log_min_error_statement = panic
`;

export async function freePort(): Promise<number> {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as net.AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/**
 * Builds the cluster in a temporary folder and then renames it, so that a crash leaves no half-made
 * one.
 */
async function createCluster(
  tools: PostgresTools,
  cluster: string,
  password: string,
): Promise<void> {
  const work = await fs.mkdtemp(`${cluster}-new-`);
  try {
    const draft = path.join(work, 'cluster');
    const passwordFile = path.join(work, 'password');
    await fs.mkdir(draft, { mode: 0o700 });
    await fs.writeFile(passwordFile, password, { mode: 0o600 });
    for (const file of [work, draft, passwordFile]) await tools.handOver(file);
    const { ok, output } = await tools.run('initdb', draft, [
      `--username=${USER}`,
      '--pwfile=../password',
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      '--locale=C',
    ]);
    if (!ok) throw new InputError(`The database could not be created:\n${output}`);
    await fs.appendFile(path.join(draft, 'postgresql.conf'), CONFIGURATION);
    await fs.rename(draft, cluster).catch((error: unknown) => {
      // Another process may have made the cluster meanwhile, which is as good.
      if (!existsSync(cluster)) throw error;
    });
  } finally {
    await fs.rm(work, { recursive: true, force: true });
  }
}

/** Starts PostgreSQL, or takes over the one that a killed server left running. Gives its port. */
async function ensureRunning(tools: PostgresTools, cluster: string, port: number): Promise<number> {
  const isRunning = async (): Promise<boolean> =>
    (await tools.run('pg_ctl', cluster, ['status'])).ok;
  if (!(await isRunning())) {
    const options = ['start', '--wait', '--log', LOG_FILE, '-o', `-p ${port}`];
    const { ok, output } = await tools.run('pg_ctl', cluster, options);
    if (!ok && !(await isRunning())) {
      const log = await fs.readFile(path.join(cluster, LOG_FILE), 'utf8').catch(() => '');
      const tail = log.split('\n').slice(-LOG_LINES_SHOWN).join('\n');
      throw new InputError(`The database in ${cluster} did not start:\n${output}${tail}`);
    }
  }
  const state = await fs.readFile(path.join(cluster, 'postmaster.pid'), 'utf8');
  return Number(state.split('\n')[PORT_LINE]);
}

export function hasEmbeddedDatabase(dataFolder: string): boolean {
  return existsSync(path.join(dataFolder, 'postgres'));
}

/** Runs PostgreSQL on the data folder, or joins the one that runs there. */
export async function startEmbeddedDatabase(dataFolder: string): Promise<EmbeddedDatabase> {
  const cluster = path.join(dataFolder, 'postgres');
  const password = await secretIn(path.join(dataFolder, 'postgres-password'));
  const tools = await postgresTools();
  try {
    if (!existsSync(cluster)) await createCluster(tools, cluster, password);
    const port = await ensureRunning(tools, cluster, await freePort());
    return {
      url: `postgresql://${USER}:${password}@127.0.0.1:${port}/postgres`,
      revive: () => ensureRunning(tools, cluster, port),
      leave: () => tools.dispose(),
      async stop() {
        await tools.run('pg_ctl', cluster, ['stop', '--wait', '--mode=fast']);
        await tools.dispose();
      },
    };
  } catch (error) {
    await tools.dispose();
    throw error;
  }
}
