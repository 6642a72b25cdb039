import fs from 'node:fs/promises';
import { findWavData, type ReadAt } from '@/lib/audio/wav';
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

const ID3_HEADER_BYTES = 10;
const MP3_HEADER_BYTES = 64;
/** Some encoders count a closing tag, which may have been taken off since. */
const MP3_SLACK_BYTES = 512;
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

/** Reads parts of a file, for as long as `work` runs. */
export async function withReader<T>(
  file: string,
  work: (read: ReadAt, size: number) => Promise<T>,
): Promise<T> {
  const handle = await fs.open(file);
  try {
    const read: ReadAt = async (position, length) => {
      const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, position);
      return buffer.subarray(0, bytesRead);
    };
    return await work(read, (await handle.stat()).size);
  } finally {
    await handle.close();
  }
}

/** Whether a WAV or MP3 file is shorter than it says. ffmpeg reads what is there without a word. */
export function isSoundCutShort(file: string, container: 'wav' | 'mp3'): Promise<boolean> {
  return withReader(file, async (read, size) => {
    if (container === 'mp3') return (await statedMp3Bytes(read)) > size + MP3_SLACK_BYTES;
    const data = await findWavData(read, size);
    return !!data && data.dataStart + data.dataBytes > size;
  });
}

/** The length in an MP3's first frame (its Xing, Info or VBRI header), or 0 if it states none. */
async function statedMp3Bytes(read: ReadAt): Promise<number> {
  const tag = Buffer.from(await read(0, ID3_HEADER_BYTES));
  const tagBytes =
    tag.toString('latin1', 0, 3) === 'ID3'
      ? ID3_HEADER_BYTES + tag.subarray(6).reduce((sum, byte) => sum * 128 + byte, 0)
      : 0;
  const frame = Buffer.alloc(MP3_HEADER_BYTES);
  frame.set(await read(tagBytes, MP3_HEADER_BYTES));
  const header = /Xing|Info|VBRI/.exec(frame.toString('latin1', 0, MP3_HEADER_BYTES - 16));
  if (!header) return 0;
  if (header[0] === 'VBRI') return frame.readUInt32BE(header.index + 10);
  const flags = frame.readUInt32BE(header.index + 4);
  const [hasFrames, hasBytes] = [flags & 1, flags & 2];
  return hasBytes ? frame.readUInt32BE(header.index + (hasFrames ? 12 : 8)) : 0;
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
