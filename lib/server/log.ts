import { messageOf } from '@/lib/model/errors';

/** For faults of the installation. Never pass it a document's text. */
export function logError(what: string, error: unknown): void {
  const detail = error instanceof Error && error.stack ? error.stack : messageOf(error);
  console.error(`${new Date().toISOString()} ${what}: ${detail}`);
}
