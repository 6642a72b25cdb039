// Reads and writes zip files. fflate does the compression and the checksums, but the directory is read
// here: its `unzipSync` shows neither checksums nor passwords, and silently cuts short a part that is
// larger than it says. The library that checks all this, zip.js, is asynchronous, and `Format` is not.
import { Inflate, strFromU8, ZipPassThrough, type Zippable, zipSync } from 'fflate';
import { viewOf } from '@/lib/containers/bytes';
import { InputError } from '@/lib/model/errors';
import { inMebibytes, MAX_PARTS, MAX_UNPACKED_BYTES } from '../limits';

export interface ZipEntry {
  name: string;
  bytes: Uint8Array;
}

export interface UnzippedEntry extends ZipEntry {
  /** The CRC-32 that the directory states. */
  crc: number;
}

interface DirectoryEntry {
  name: string;
  crc: number;
  method: number;
  packedSize: number;
  size: number;
  offset: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_EXTRA = 1;
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
const MAX_COMMENT_BYTES = 0xffff;
/**
 * Parts are inflated this much at a time. Deflate expands a thousandfold at most, so a part that
 * lies about its size is caught early.
 */
const STEP_BYTES = 2 ** 14;
const COMPRESSED_ALREADY = /\.(?:jpe?g|png|gif|mp[34]|docx|xlsx)$/i;
/** Every part gets this date, so that the output does not tell when it was saved. */
const NO_TIME = new Date(1980, 0, 2);

function damaged(): InputError {
  return new InputError('The file is damaged or incomplete, or is not an Office file at all.');
}

function findDirectory(view: DataView): { offset: number; count: number } {
  let end = view.byteLength - 22;
  const earliest = end - MAX_COMMENT_BYTES;
  while (view.getUint32(end, true) !== END_OF_DIRECTORY) if (--end < earliest) throw damaged();
  if (end < 20 || view.getUint32(end - 20, true) !== ZIP64_LOCATOR) {
    return { count: view.getUint16(end + 10, true), offset: view.getUint32(end + 16, true) };
  }
  const wide = Number(view.getBigUint64(end - 12, true));
  return {
    count: Number(view.getBigUint64(wide + 32, true)),
    offset: Number(view.getBigUint64(wide + 48, true)),
  };
}

/** Takes the sizes and the offset that do not fit into 32 bits from the entry's Zip64 field. */
function widen(entry: DirectoryEntry, view: DataView, start: number, end: number): void {
  for (let at = start; at + 4 <= end; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) !== ZIP64_EXTRA) continue;
    const keys = (['size', 'packedSize', 'offset'] as const).filter(
      (key) => entry[key] === SEE_ZIP64,
    );
    keys.forEach(
      (key, index) => (entry[key] = Number(view.getBigUint64(at + 4 + index * 8, true))),
    );
  }
}

function readDirectory(bytes: Uint8Array): DirectoryEntry[] {
  const view = viewOf(bytes);
  const { offset, count } = findDirectory(view);
  if (count > MAX_PARTS) throw new InputError(`It has more than the limit of ${MAX_PARTS} parts.`);
  let at = offset;
  return Array.from({ length: count }, () => {
    if (view.getUint32(at, true) !== DIRECTORY_ENTRY) throw damaged();
    if (view.getUint16(at + 8, true) & 1) throw new InputError('Save it without its password.');
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    const entry = {
      name: strFromU8(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/'),
      method: view.getUint16(at + 10, true),
      crc: view.getInt32(at + 16, true),
      packedSize: view.getUint32(at + 20, true),
      size: view.getUint32(at + 24, true),
      offset: view.getUint32(at + 42, true),
    };
    widen(entry, view, nameEnd, extraEnd);
    at = extraEnd + view.getUint16(at + 32, true);
    return entry;
  });
}

function unpack(
  bytes: Uint8Array,
  { method, offset, packedSize, size }: DirectoryEntry,
): Uint8Array {
  const view = viewOf(bytes);
  const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
  const packed = bytes.subarray(start, start + packedSize);
  if (method === STORED && packed.length === size) return packed;
  if (method !== DEFLATED) throw damaged();
  const unpacked = new Uint8Array(size);
  let length = 0;
  const inflate = new Inflate((chunk) => {
    // Throws as soon as there is more than the directory announced.
    unpacked.set(chunk, length);
    length += chunk.length;
  });
  for (let at = 0; at < packed.length; at += STEP_BYTES) {
    inflate.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
  }
  if (length !== size) throw damaged();
  return unpacked;
}

/** Unpacks every part. A wrong checksum is the caller's to judge, with `checksumProblem`. */
export function unzip(bytes: Uint8Array): UnzippedEntry[] {
  try {
    const entries = readDirectory(bytes).filter(({ name }) => !name.endsWith('/'));
    const total = entries.reduce((sum, { size }) => sum + size, 0);
    if (total > MAX_UNPACKED_BYTES) {
      throw new InputError(
        `Unpacked it has ${inMebibytes(total)}, and the limit is ${inMebibytes(MAX_UNPACKED_BYTES)}.`,
      );
    }
    const packedTotal = entries.reduce((sum, { packedSize }) => sum + packedSize, 0);
    const names = new Set(entries.map(({ name }) => name.toLowerCase()));
    if (packedTotal > bytes.length || names.size < entries.length) throw damaged();
    return entries.map((entry) => ({
      name: entry.name,
      crc: entry.crc,
      bytes: unpack(bytes, entry),
    }));
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}

/** Says that a part is not what its checksum states, or nothing if it is. */
export function checksumProblem({ name, bytes, crc }: UnzippedEntry): string | undefined {
  // fflate offers its CRC-32 only through the streams that write a part.
  const stream = new ZipPassThrough(name);
  stream.ondata = () => {};
  stream.push(bytes, true);
  return stream.crc === crc ? undefined : `The part ${name} is damaged: its checksum is wrong.`;
}

export function zip(entries: readonly ZipEntry[]): Uint8Array {
  const files: Zippable = Object.fromEntries(
    entries.map(({ name, bytes }) => [
      name,
      [bytes, { level: COMPRESSED_ALREADY.test(name) ? 0 : 4 }],
    ]),
  );
  return zipSync(files, { mtime: NO_TIME });
}
