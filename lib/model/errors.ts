/** A fault in what the user gave us. Its message is shown as it is, and says what to do. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** Runs `work`, and puts the file's name in front of any input error that comes of it. */
export async function aboutFile<T>(fileName: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The same error goes on, so that callers can still tell its kind.
    error.message = `${fileName}: ${error.message}`;
    throw error;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
