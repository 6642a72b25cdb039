import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ByteWindow } from './byte-window';

test('what is read by position does not depend on how the stream is cut up', async () => {
  const steps = fc.array(fc.tuple(fc.nat(9), fc.nat(30)));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.uint8Array()), steps, async (chunks, steps) => {
      const whole = Uint8Array.from(chunks.flatMap((chunk) => [...chunk]));
      const window = new ByteWindow(chunks);
      let start = 0;
      for (const [advance, length] of steps) {
        start += advance;
        window.forget(start);
        expect(await window.view(start, start + 1)).toEqual(whole.slice(start, start + 1));
        expect(await window.copy(start, start + length)).toEqual(
          whole.slice(start, start + length),
        );
      }
    }),
  );
});
