import fs from 'node:fs/promises';
import { InputError } from '@/lib/model/errors';
import { ToolError } from './ffmpeg';

/** What ffmpeg says of a file that ends too early. */
export const CUT_SHORT = /partial file|ended prematurely|moov atom not found/i;

/** That, or of a frame that it could only guess at, which may carry a name past its mask. */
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

const MP4_DATA_BOXES = ['mdat', 'moov', 'moof'];

/** Whether an MP4 or AVI file is shorter than it says. ffmpeg can read these without a word. */
export async function isCutShort(file: string, container: 'mov' | 'avi'): Promise<boolean> {
  const handle = await fs.open(file);
  try {
    const { size } = await handle.stat();
    const header = Buffer.alloc(16);
    for (let position = 0; position + header.length <= size;) {
      await handle.read(header, 0, header.length, position);
      const part = container === 'mov' ? mp4Box(header) : aviChunk(header);
      if (part.size < 8) return false;
      position += part.size;
      if (position > size) return part.holdsData;
    }
    return false;
  } finally {
    await handle.close();
  }
}

function mp4Box(header: Buffer) {
  const shortSize = header.readUInt32BE(0);
  return {
    size: shortSize === 1 ? Number(header.readBigUInt64BE(8)) : shortSize,
    holdsData: MP4_DATA_BOXES.includes(header.toString('latin1', 4, 8)),
  };
}

function aviChunk(header: Buffer) {
  const size = header.readUInt32LE(4);
  const known = size !== 0xffff_ffff && header.toString('latin1', 0, 4) === 'RIFF';
  return { size: known ? 8 + size : 0, holdsData: true };
}
