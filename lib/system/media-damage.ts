import { isCutShort, type SizedContainer } from '@/lib/containers/cut-short';
import { InputError } from '@/lib/model/errors';
import { ToolError } from './ffmpeg';
import { withReader } from './with-reader';

/** What ffmpeg says of a file that ends too early. */
export const CUT_SHORT = /partial file|ended prematurely|moov atom not found/i;

/**
 * What ffmpeg says of a file that is cut short, or of a damaged frame. It fills such a frame in
 * from others, which may carry a name past its mask.
 */
export const DAMAGED_PICTURE = new RegExp(
  [
    CUT_SHORT.source,
    'corrupt (decoded|input)|packet corrupt',
    // Up to ffmpeg 5, and then as later versions word it.
    'error while decoding',
    'decoding error|error submitting packet to decoder',
  ].join('|'),
  'i',
);

export function cutShortError(): InputError {
  return new InputError('The recording is cut short. Copy it again from where it came from.');
}

/** Turns a decoder's failure into words for the user. Its log names the path, so it is not shown. */
export function asInputError(error: unknown): unknown {
  if (!(error instanceof ToolError)) return error;
  if (CUT_SHORT.test(error.log)) return cutShortError();
  const message = 'The recording cannot be decoded: it is damaged, or its codec is not supported.';
  return new InputError(message, { cause: error });
}

export function isFileCutShort(file: string, container: SizedContainer): Promise<boolean> {
  return withReader(file, (read, size) => isCutShort(container, read, size));
}
