import pg from 'pg';
import { turnTaker } from '../runtime/in-turn';
import { logWarning } from '../runtime/log';
import { repeat, type Repeated } from '../runtime/repeat';
import { cannotOpen, connectionTo } from './connection';
import { LOCKS } from './locks';

const RETRY_MS = 1000;
const KEY = `hashtextextended($1, ${LOCKS.byName})`;

export type Sharing = 'alone' | 'shared';

/** The lock that a process holds for as long as it lives. */
export function processLockName(processId: string): string {
  return `process ${processId}`;
}

/**
 * A connection that holds this process's named locks. The locks end with the process, even if it is
 * killed, which is how other processes learn of its end. After the database has been away, the
 * lease takes them again.
 */
export class Lease {
  private client?: pg.Client;
  private readonly held = new Map<string, Sharing>();
  private connection = new AbortController();
  private keeping?: Repeated;
  private readonly inTurn = turnTaker();

  private constructor(private readonly url: string) {}

  /** `revive` is called before each try to connect again. */
  static async open(url: string, revive?: () => Promise<unknown>): Promise<Lease> {
    const lease = new Lease(url);
    await lease.connect().catch((error: unknown) => Promise.reject(cannotOpen(error)));
    lease.keeping = repeat('The database is away. Sotto keeps trying', RETRY_MS, async () => {
      if (lease.client) return;
      await revive?.();
      await lease.connect();
      logWarning('The database is back');
    });
    return lease;
  }

  /** Aborts when the present connection is lost, and the locks with it. */
  get lost(): AbortSignal {
    return this.connection.signal;
  }

  /** Takes a lock, unless this process has it already or another is in the way. */
  async hold(name: string, sharing: Sharing = 'alone'): Promise<boolean> {
    if (this.held.has(name)) return false;
    this.held.set(name, sharing);
    let got = false;
    try {
      return (got = await this.ask('pg_try_advisory_lock', name, sharing));
    } finally {
      if (!got) this.held.delete(name);
    }
  }

  /** Takes a lock once it is free. Until then, all other calls to this lease wait too. */
  async waitFor(name: string, sharing: Sharing = 'alone'): Promise<void> {
    await this.ask('pg_advisory_lock', name, sharing);
    this.held.set(name, sharing);
  }

  async release(name: string): Promise<void> {
    const sharing = this.held.get(name);
    if (!sharing) return;
    this.held.delete(name);
    // If this fails, the connection is lost, and the lock with it.
    await this.ask('pg_advisory_unlock', name, sharing).catch(() => {});
  }

  /** Whether this process or any other holds the lock. */
  async isUsed(name: string): Promise<boolean> {
    return this.held.has(name) || !(await this.ask('pg_try_advisory_xact_lock', name, 'alone'));
  }

  /** Stops reconnecting when the connection is lost. */
  async stopKeeping(): Promise<void> {
    await this.keeping?.stop();
  }

  async close(): Promise<void> {
    await this.stopKeeping();
    await this.client?.end();
  }

  private ask(call: string, name: string, sharing: Sharing): Promise<boolean> {
    const sql = `SELECT ${call}${sharing === 'shared' ? '_shared' : ''}(${KEY}) AS got`;
    return this.inTurn(async () => {
      if (!this.client) throw new Error('Connection terminated');
      return (await this.client.query<{ got: boolean }>(sql, [name])).rows[0]!.got;
    });
  }

  private async connect(): Promise<void> {
    const client = new pg.Client(connectionTo(this.url));
    const connection = new AbortController();
    const end = (): void => {
      if (this.client === client) this.client = undefined;
      connection.abort();
    };
    await client.on('error', end).on('end', end).connect();
    [this.client, this.connection] = [client, connection];
    try {
      for (const [name, sharing] of this.held) {
        // The database may not have noticed yet that the connection before this one is gone.
        if (!(await this.ask('pg_try_advisory_lock', name, sharing)))
          throw new Error('A lock of this process is taken.');
      }
    } catch (error) {
      await client.end();
      throw error;
    }
  }
}
