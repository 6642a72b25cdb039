import type pg from 'pg';
import { InputError, messageOf } from '@/lib/model/errors';

/**
 * Both ends probe a silent connection, so that the locks of a machine that has vanished are free
 * within half a minute. A commit waits for the disk whatever the database's default, since "Saved"
 * promises that.
 */
export function connectionTo(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    options: [
      'tcp_keepalives_idle=10',
      'tcp_keepalives_interval=5',
      'tcp_keepalives_count=3',
      'synchronous_commit=on',
    ]
      .map((setting) => `-c ${setting}`)
      .join(' '),
  };
}

export function cannotOpen(error: unknown): InputError {
  if (error instanceof InputError) return error;
  const cause = messageOf(error) || (error as NodeJS.ErrnoException).code;
  return new InputError(`The database cannot be opened: ${cause}`, { cause: error });
}
