// What passes between the server and its background process.
import type { BusMessage } from '../runtime/bus';
import type { StoreSettings } from '../runtime/settings';

/**
 * These are sent as the first message, since other users could read the passwords in a command
 * line.
 */
export interface StartOptions {
  settings: StoreSettings & { databaseUrl: string };
  installationId: string;
  jobs: number;
}

export type ToBackground =
  | { start: StartOptions }
  | { id: number; task: string; args: unknown }
  | { bus: BusMessage }
  | { stop: true };

export type FromBackground =
  | { id: number; result: unknown }
  | { id: number; refusal: { status: number; code: string; message: string } }
  | { bus: BusMessage };
