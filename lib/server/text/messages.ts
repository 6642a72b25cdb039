// What passes between the server and its text worker.
import type { TextRequests } from './requests';

export const WORKER_COMMAND = 'text-worker';
/** The most text in one document, about 160,000 words. */
export const MAX_CHARACTERS = 1_000_000;

export type TextTask = {
  [Kind in keyof TextRequests]: { kind: Kind; request: TextRequests[Kind] };
}[keyof TextRequests];

/** JSON, or with a `fileName` that file. It comes as bytes, so that the server only passes it on. */
export interface TextResult {
  bytes: Uint8Array<ArrayBuffer>;
  fileName?: string;
}

export type Outcome =
  | { result: TextResult }
  | { refusal: { status: number; code: string; message: string } }
  /** Where a bug struck. Its message is left out, since that might quote the text. */
  | { fault: string };
