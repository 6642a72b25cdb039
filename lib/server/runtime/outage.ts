// An outage is a passing fault of the installation. A refused request can be sent again, and a job
// is tried again by itself.
import { InputError } from '@/lib/model/errors';

export class OutageError extends InputError {
  constructor(
    readonly code: 'disk-full' | 'no-database' | 'no-storage',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function diskFull(): OutageError {
  return new OutageError('disk-full', 'The server’s disk is full. Ask its admin to make room.');
}

export function noDatabase(): OutageError {
  return new OutageError('no-database', 'The database does not answer. Try again in a moment.');
}

/** How the system, ffmpeg and PostgreSQL report a full disk. */
const DISK_FULL = /\b(ENOSPC|EDQUOT|53100|No space left on device|Disk quota exceeded)\b/;
/** How pg and Prisma report that the database is away. */
const NO_DATABASE =
  /\b(ECONNREFUSED|P100[128]|P1017|57P0[123]|DatabaseNotReachable|ConnectionClosed|Connection terminated|not queryable|timeout exceeded when trying to connect|the database system is|terminating connection|Server has closed the connection)\b/;

/** The outage that an error, or one of its causes, tells of. */
export function outageIn(error: unknown): OutageError | undefined {
  if (!(error instanceof Error)) return undefined;
  if (error instanceof OutageError) return error;
  const said = `${(error as NodeJS.ErrnoException).code} ${error.message}`;
  if (DISK_FULL.test(said)) return diskFull();
  if (!(error instanceof InputError) && NO_DATABASE.test(said)) return noDatabase();
  return outageIn(error.cause);
}
