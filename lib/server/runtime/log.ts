// The log: a JSON object a line, on standard error. It holds ids, counts and times, and nothing
// that a person wrote or uploaded.
import { metrics } from './metrics';

type Level = 'error' | 'warn' | 'info';
type Fields = Record<string, string | number | undefined>;

const FRAME = /^ {4}at .*:\d+:\d+\)?$/;
const MAX_CAUSES = 3;

function write(level: Level, message: string, fields: object): void {
  console.error(JSON.stringify({ time: new Date().toISOString(), level, message, ...fields }));
}

/** An error's message is left out, since a parser's or the database's quotes what it was given. */
function describe(error: unknown, depth = 0): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const { code, syscall, cause, message, stack = '' } = error as NodeJS.ErrnoException;
  return {
    type: error.constructor.name,
    code: /^\w{1,40}$/.exec(String(code ?? ''))?.[0],
    syscall,
    stack: stack
      .replace(message, '')
      .split('\n')
      .flatMap((line) => (FRAME.test(line) ? line.trim() : [])),
    cause: cause && depth < MAX_CAUSES ? describe(cause, depth + 1) : undefined,
  };
}

/** Logs a fault of the server or its services, as opposed to a user's mistake. */
export function logError(what: string, error: unknown, fields: Fields = {}): void {
  metrics.errors.inc();
  write('error', what, { ...fields, error: describe(error) });
}

export function logWarning(what: string, fields: Fields = {}): void {
  write('warn', what, fields);
}

/** Logs a request or a job, but only with `SOTTO_LOG=info`. */
export function logInfo(what: string, fields: Fields): void {
  if (process.env.SOTTO_LOG === 'info') write('info', what, fields);
}

/** Writes a line of the background process's log into this one. */
export function passOnLogLine(line: string): void {
  if (line.includes('"level":"error"')) metrics.errors.inc();
  console.error(line);
}

/** Sends what Node itself would print to the log, where no message can quote a document. */
export function logProcessFaults(): void {
  process.removeAllListeners('warning').on('warning', ({ name }) => {
    if (name !== 'DeprecationWarning') logWarning('Node warns', { type: name });
  });
  process.on('unhandledRejection', (error) => logError('A failure was not handled', error));
  process.on('uncaughtException', (error) => {
    logError('Sotto stops after a failure that was not handled', error);
    process.exit(1);
  });
}
