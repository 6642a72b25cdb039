import { InputError } from '@/lib/model/errors';
import { bytesPerFrame, viewOf, type PcmFormat, type SampleEncoding } from './pcm';

const INTEGER_TAG = 1;
const FLOAT_TAG = 3;
const EXTENSIBLE_TAG = 0xfffe;
const ENCODINGS: Record<number, Record<number, SampleEncoding>> = {
  [INTEGER_TAG]: { 1: 'u8', 2: 's16le', 3: 's24le', 4: 's32le' },
  [FLOAT_TAG]: { 4: 'f32le', 8: 'f64le' },
};
const FORMAT_BYTES = { plain: 16, float: 18, extensible: 40 };
const MAX_SIZE = 0xffff_ffff;
/** What programs that write to a pipe put down for a length that they cannot know. */
const UNKNOWN_SIZES = [MAX_SIZE, 0x7fff_ffff, 0x7fff_f000, 0x8000_0000];

export interface WavLayout {
  format: PcmFormat;
  /** The fields of the `fmt ` chunk, which also hold the speaker positions. */
  formatChunk: Uint8Array;
  rf64: boolean;
  dataStart: number;
  dataBytes: number;
}

/** Gives up to `length` bytes of a file. */
export type ReadAt = (position: number, length: number) => Promise<Uint8Array>;

interface DataChunk extends Pick<WavLayout, 'rf64' | 'dataStart' | 'dataBytes'> {
  formatChunk?: Uint8Array;
}

/** Finds the samples of a WAV file. Undefined for other files, and for compressed WAV. */
export async function readWavLayout(read: ReadAt, size: number): Promise<WavLayout | undefined> {
  const data = await findWavData(read, size);
  const parsed = data?.formatChunk && parseFormat(data.formatChunk);
  if (!data || !parsed) return undefined;
  if (data.dataStart + data.dataBytes > size)
    throw new InputError('The recording is cut short: it holds less sound than it says.');
  const dataBytes = data.dataBytes - (data.dataBytes % bytesPerFrame(parsed.format));
  return { ...data, ...parsed, dataBytes };
}

/** Where a WAV file says that its sound lies, in any codec. That may reach past the file's end. */
export async function findWavData(read: ReadAt, size: number): Promise<DataChunk | undefined> {
  const start = ascii(await read(0, 12));
  if (!/^(RIFF|RF64|BW64)[^]{4}WAVE$/.test(start)) return undefined;
  const rf64 = !start.startsWith('RIFF');
  let formatChunk: Uint8Array | undefined;
  let longSize: number | undefined;

  for (let position = 12; position + 8 <= size;) {
    const chunk = await read(position, 8 + FORMAT_BYTES.extensible);
    const id = ascii(chunk.subarray(0, 4));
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

function parseFormat(chunk: Uint8Array): Pick<WavLayout, 'format' | 'formatChunk'> | undefined {
  if (chunk.length < FORMAT_BYTES.plain) return undefined;
  const view = viewOf(chunk);
  const extensible = view.getUint16(0, true) === EXTENSIBLE_TAG;
  if (extensible && chunk.length < FORMAT_BYTES.extensible) return undefined;
  const tag = view.getUint16(extensible ? 24 : 0, true);
  const channels = view.getUint16(2, true);
  const sampleRate = view.getUint32(4, true);
  const sampleBytes = Math.ceil(view.getUint16(14, true) / 8);
  const encoding = ENCODINGS[tag]?.[sampleBytes];
  const consistent = view.getUint16(12, true) === channels * sampleBytes;
  if (!encoding || !consistent || channels === 0 || sampleRate === 0) return undefined;

  // Only the known fields are kept: a longer chunk could hold anything.
  const kind = extensible ? 'extensible' : tag === FLOAT_TAG ? 'float' : 'plain';
  const formatChunk = new Uint8Array(FORMAT_BYTES[kind]);
  formatChunk.set(chunk.subarray(0, extensible ? FORMAT_BYTES.extensible : FORMAT_BYTES.plain));
  if (extensible) viewOf(formatChunk).setUint16(16, formatChunk.length - FORMAT_BYTES.float, true);
  return { format: { sampleRate, channels, encoding }, formatChunk };
}

/** What goes before and after the samples in a WAV file that holds nothing else. */
export function wavWrapping(layout: WavLayout): { header: Uint8Array; trailer: Uint8Array } {
  const { format, formatChunk, dataBytes } = layout;
  const trailer = new Uint8Array(dataBytes % 2);
  const plainBytes = 4 + 8 + formatChunk.length + 8 + dataBytes + trailer.length;
  const rf64 = layout.rf64 || plainBytes > MAX_SIZE;
  const longSizes = [
    ...[...bytesOf('ds64'), ...integer(28, 4)],
    ...[...integer(plainBytes + 8 + 28, 8), ...integer(dataBytes, 8)],
    ...[...integer(dataBytes / bytesPerFrame(format), 8), ...integer(0, 4)],
  ];
  const header = Uint8Array.from([
    ...[...bytesOf(rf64 ? 'RF64' : 'RIFF'), ...integer(rf64 ? MAX_SIZE : plainBytes, 4)],
    ...[...bytesOf('WAVE'), ...(rf64 ? longSizes : [])],
    ...[...bytesOf('fmt '), ...integer(formatChunk.length, 4), ...formatChunk],
    ...[...bytesOf('data'), ...integer(rf64 ? MAX_SIZE : dataBytes, 4)],
  ]);
  return { header, trailer };
}

/** Little-endian. */
function integer(value: number, bytes: number): number[] {
  return Array.from({ length: bytes }, (_, i) => Math.floor(value / 256 ** i) % 256);
}

function bytesOf(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function ascii(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes);
}
