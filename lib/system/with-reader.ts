import fs from 'node:fs/promises';
import type { ReadAt } from '@/lib/containers/bytes';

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
