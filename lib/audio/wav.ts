import { type ReadAt, viewOf } from '@/lib/containers/bytes';
import { findWavData } from '@/lib/containers/wav-data';
import { InputError } from '@/lib/model/errors';
import { bytesPerFrame, type PcmFormat, type SampleEncoding } from './pcm';

const INTEGER_TAG = 1;
const FLOAT_TAG = 3;
const EXTENSIBLE_TAG = 0xfffe;
const ENCODINGS: Record<number, Record<number, SampleEncoding>> = {
  [INTEGER_TAG]: { 1: 'u8', 2: 's16le', 3: 's24le', 4: 's32le' },
  [FLOAT_TAG]: { 4: 'f32le', 8: 'f64le' },
};
const FORMAT_BYTES = { plain: 16, float: 18, extensible: 40 };
const MAX_SIZE = 0xffff_ffff;
export interface WavLayout {
  format: PcmFormat;
  /** The fields of the `fmt ` chunk, which also hold the speaker positions. */
  formatChunk: Uint8Array;
  rf64: boolean;
  dataStart: number;
  dataBytes: number;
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
