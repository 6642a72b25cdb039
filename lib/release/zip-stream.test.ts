import { buffer } from 'node:stream/consumers';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { zipStream } from './zip-stream';

test.each([1, 700, 2000])('a zip of %i files is as long as it says', async (count) => {
  const entries = Array.from({ length: count }, (_, at) => ({
    name: `documents/${at}.txt`,
    bytes: Buffer.from(`Text ${at}`),
  }));
  const { stream, size } = await zipStream('release', entries, new Date(2026, 0));
  const bytes = await buffer(stream);
  expect(bytes.length).toBe(size);
  expect(Object.keys(unzipSync(bytes))).toHaveLength(count);
});
