// What passes between the server and its text worker.

/** The most text in one document, about 160,000 words. */
export const MAX_CHARACTERS = 1_000_000;

/** A request's raw body. The worker parses it, since even that would hold the server up. */
export interface TextRequest {
  /** `download` is `pseudonymise`, answered with the file alone. */
  kind: 'annotate' | 'pseudonymise' | 'download' | 'preview' | 'occurrences' | 'word';
  body: Uint8Array<ArrayBuffer>;
  /** Its `Content-Type`. */
  type: string;
}

/** JSON, or with a `fileName` that file. It comes as bytes, so that the server only passes it on. */
export interface TextResult {
  bytes: Uint8Array<ArrayBuffer>;
  fileName?: string;
}

export type TextOutcome =
  | { result: TextResult }
  | { refusal: { status: number; code: string; message: string } }
  /** The stack of a bug. Its message is left out, since that might quote the text. */
  | { fault: string };
