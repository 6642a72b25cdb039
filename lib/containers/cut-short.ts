// Tells whether a file is shorter than its own headers say. ffmpeg reads such a file without a warning.
import { latin1Of, type ReadAt, viewOf } from './bytes';
import { findWavData } from './wav-data';

/** The containers that state their length. `mov` is ffprobe's name for MP4 and its relatives. */
export type SizedContainer = 'wav' | 'mp3' | 'mov' | 'avi';

const ID3_HEADER_BYTES = 10;
const MP3_HEADER_BYTES = 64;
/** Some encoders count a closing tag, which may have been taken off since. */
const MP3_SLACK_BYTES = 512;
const BLOCK_HEADER_BYTES = 16;
const MP4_DATA_BOXES = ['mdat', 'moov', 'moof'];

/** A top-level box of an MP4 file, or chunk of an AVI file. */
interface Block {
  size: number;
  holdsData: boolean;
}

export async function isCutShort(
  container: SizedContainer,
  read: ReadAt,
  size: number,
): Promise<boolean> {
  if (container === 'mp3') return (await statedMp3Bytes(read)) > size + MP3_SLACK_BYTES;
  if (container === 'wav') {
    const data = await findWavData(read, size);
    return !!data && data.dataStart + data.dataBytes > size;
  }
  for (let position = 0; position + BLOCK_HEADER_BYTES <= size;) {
    const header = await read(position, BLOCK_HEADER_BYTES);
    const block = container === 'mov' ? mp4Box(header) : aviChunk(header);
    if (block.size < 8) return false;
    position += block.size;
    if (position > size) return block.holdsData;
  }
  return false;
}

/** The length in an MP3's first frame (its Xing, Info or VBRI header), or 0 if it states none. */
async function statedMp3Bytes(read: ReadAt): Promise<number> {
  const tag = await read(0, ID3_HEADER_BYTES);
  const tagBytes = latin1Of(tag).startsWith('ID3')
    ? ID3_HEADER_BYTES + tag.subarray(6).reduce((sum, byte) => sum * 128 + byte, 0)
    : 0;
  const frame = new Uint8Array(MP3_HEADER_BYTES);
  frame.set(await read(tagBytes, MP3_HEADER_BYTES));
  const header = /Xing|Info|VBRI/.exec(latin1Of(frame.subarray(0, MP3_HEADER_BYTES - 16)));
  if (!header) return 0;
  const view = viewOf(frame);
  if (header[0] === 'VBRI') return view.getUint32(header.index + 10);
  const flags = view.getUint32(header.index + 4);
  const [hasFrames, hasBytes] = [flags & 1, flags & 2];
  return hasBytes ? view.getUint32(header.index + (hasFrames ? 12 : 8)) : 0;
}

function mp4Box(header: Uint8Array): Block {
  const shortSize = viewOf(header).getUint32(0);
  return {
    size: shortSize === 1 ? Number(viewOf(header).getBigUint64(8)) : shortSize,
    holdsData: MP4_DATA_BOXES.includes(latin1Of(header.subarray(4, 8))),
  };
}

function aviChunk(header: Uint8Array): Block {
  const size = viewOf(header).getUint32(4, true);
  const known = size !== 0xffff_ffff && latin1Of(header).startsWith('RIFF');
  return { size: known ? 8 + size : 0, holdsData: true };
}
