// IVF is the simplest container that ffmpeg reads in which each frame has a time.
import { PIPE_INPUT } from '@/lib/system/ffmpeg';
import type { FrameLayout } from '../paint';

export const IVF_INPUT: readonly string[] = ['-f', 'ivf', ...PIPE_INPUT];

export function ivfHeader(
  codec: 'I420' | 'H264',
  { width, height }: FrameLayout,
  ticksPerSecond: number,
): Buffer {
  const header = Buffer.alloc(32);
  header.write('DKIF', 0);
  header.writeUInt16LE(header.length, 6);
  header.write(codec, 8);
  header.writeUInt16LE(width, 12);
  header.writeUInt16LE(height, 14);
  header.writeUInt32LE(ticksPerSecond, 16);
  header.writeUInt32LE(1, 20);
  return header;
}

export function ivfFrame(ticks: number, bytes: Uint8Array): Uint8Array[] {
  const header = Buffer.alloc(12);
  header.writeUInt32LE(bytes.length, 0);
  header.writeBigUInt64LE(BigInt(ticks), 4);
  return [header, bytes];
}
