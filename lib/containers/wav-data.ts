import { latin1Of, type ReadAt, viewOf } from './bytes';

/** What programs that write to a pipe put down for a length that they cannot know. */
const UNKNOWN_SIZES = [0xffff_ffff, 0x7fff_ffff, 0x7fff_f000, 0x8000_0000];
/** The length of the longest kind of `fmt ` chunk, the extensible one. */
const MAX_FORMAT_BYTES = 40;

interface DataChunk {
  rf64: boolean;
  dataStart: number;
  dataBytes: number;
  formatChunk?: Uint8Array;
}

/** Where a WAV file says that its sound lies, in any codec. That may reach past the file's end. */
export async function findWavData(read: ReadAt, size: number): Promise<DataChunk | undefined> {
  const start = latin1Of(await read(0, 12));
  if (!/^(RIFF|RF64|BW64)[^]{4}WAVE$/.test(start)) return undefined;
  const rf64 = !start.startsWith('RIFF');
  let formatChunk: Uint8Array | undefined;
  let longSize: number | undefined;

  for (let position = 12; position + 8 <= size;) {
    const chunk = await read(position, 8 + MAX_FORMAT_BYTES);
    const id = latin1Of(chunk.subarray(0, 4));
    const stated = viewOf(chunk).getUint32(4, true);
    position += 8;
    if (id === 'ds64' && chunk.length >= 24)
      longSize = Number(viewOf(chunk).getBigUint64(16, true));
    if (id === 'fmt ') formatChunk = chunk.subarray(8, 8 + stated);
    if (id === 'data') {
      const unknown = stated === 0 || UNKNOWN_SIZES.includes(stated);
      const dataBytes = unknown ? longSize || size - position : stated;
      return { formatChunk, rf64, dataStart: position, dataBytes };
    }
    if (!/^[ -~]{4}$/.test(id)) return undefined;
    position += stated + (stated % 2);
  }
  return undefined;
}
