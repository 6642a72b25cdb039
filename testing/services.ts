// The services that stand beside Sotto in a larger installation, each on a free port of loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import pg from 'pg';
import { freePort, startEmbeddedDatabase } from '@/lib/server/db/embedded';
import { withDatabase } from './database';

/** A PostgreSQL that Sotto knows only by its address. */
export async function startPostgres() {
  const folder = withDatabase(fs.mkdtempSync(path.join(os.tmpdir(), 'sotto-postgres-')));
  const server = await startEmbeddedDatabase(folder);
  let count = 0;
  return {
    async emptyDatabase() {
      const [client, name] = [new pg.Client(server.url), `sotto_${count++}`];
      await client.connect();
      await client.query(`CREATE DATABASE ${name}`).finally(() => client.end());
      return server.url.replace(/postgres$/, name);
    },
    async stop() {
      await server.stop();
      fs.rmSync(folder, { recursive: true });
    },
  };
}

export async function startRedis(port?: number) {
  port ??= await freePort();
  const child = spawn('redis-server', ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '']);
  const exited = once(child, 'exit');
  await new Promise((resolve, reject) => {
    child.stdout.on(
      'data',
      (chunk: Buffer) => chunk.includes('Ready to accept') && resolve(undefined),
    );
    exited.then(() => reject(new Error('Redis did not start.')), reject);
  });
  return { port, url: `redis://127.0.0.1:${port}`, stop: () => (child.kill('SIGKILL'), exited) };
}
