// What passes between the server and its background process.
import type { BusMessage } from '../runtime/bus';
import type { StoreSettings } from '../runtime/settings';

/** The first message. It holds passwords, which other users could read in a command line. */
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
