// The parts of a recording that are not sound or picture, where tags and notes lie.
import type { ReadAt } from '@/lib/containers/bytes';
import type { Range } from '@/lib/model/range';

const MP4_PARENTS = ['moov', 'trak', 'mdia', 'minf'];
/** The samples, and the tables of numbers that point into them. */
const MP4_SAMPLES = ['mdat', 'stbl'];

async function headAt(read: ReadAt, position: number): Promise<Buffer> {
  const head = Buffer.alloc(16);
  head.set(await read(position, head.length));
  return head;
}

async function samplesOfMp4(read: ReadAt, start: number, end: number): Promise<Range[]> {
  const samples: Range[] = [];
  for (let at = start; at + 8 <= end;) {
    const head = await headAt(read, at);
    const stated = head.readUInt32BE(0);
    const size = stated === 1 ? Number(head.readBigUInt64BE(8)) : stated || end - at;
    const type = head.toString('latin1', 4, 8);
    if (size < 8 || at + size > end) break;
    if (MP4_SAMPLES.includes(type)) samples.push({ start: at, end: at + size });
    if (MP4_PARENTS.includes(type)) samples.push(...(await samplesOfMp4(read, at + 8, at + size)));
    at += size;
  }
  return samples;
}

async function samplesOfWav(read: ReadAt, size: number): Promise<Range[]> {
  let longSize: number | undefined;
  for (let at = 12; at + 8 <= size;) {
    const head = await headAt(read, at);
    const type = head.toString('latin1', 0, 4);
    const length = head.readUInt32LE(4);
    if (type === 'ds64') longSize = Number((await headAt(read, at + 16)).readBigUInt64LE(0));
    if (type === 'data') return [{ start: at + 8, end: at + 8 + (longSize ?? length) }];
    at += 8 + length + (length % 2);
  }
  return [];
}

async function samplesOfFlac(read: ReadAt, size: number): Promise<Range[]> {
  for (let at = 4; at < size;) {
    const head = await headAt(read, at);
    at += 4 + head.readUIntBE(1, 3);
    // Some programs append a tag of 128 bytes.
    const hasTag = (await headAt(read, Math.max(0, size - 128))).toString('latin1', 0, 3) === 'TAG';
    if (head[0]! & 0x80) return [{ start: at, end: hasTag ? size - 128 : size }];
  }
  return [];
}

/** Where the samples of a WAV, FLAC or MP4 file lie. Undefined for any other file. */
export async function samplesIn(read: ReadAt, size: number): Promise<Range[] | undefined> {
  const magic = (await headAt(read, 0)).toString('latin1');
  if (/^(?:RIFF|RF64|BW64)[^]{4}WAVE/.test(magic)) return samplesOfWav(read, size);
  if (magic.startsWith('fLaC')) return samplesOfFlac(read, size);
  return magic.startsWith('ftyp', 4) ? samplesOfMp4(read, 0, size) : undefined;
}
