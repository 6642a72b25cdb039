import { expect, test } from 'vitest';
import { spectrogram } from './spectrogram';

test.each([8000, 44_100])(
  'a tone at %d samples a second is darkest at its time and frequency',
  (rate) => {
    const samples = Float32Array.from({ length: rate }, (_, i) =>
      i < rate / 2 ? 0 : Math.sin((2 * Math.PI * 2050 * i) / rate),
    );
    const levels = spectrogram(samples, rate, 10, 50);
    const column = (x) => Array.from({ length: 50 }, (_, row) => levels[row * 10 + x]);
    expect(Math.max(...column(2))).toBe(0);
    expect(column(7).indexOf(Math.max(...column(7)))).toBe(29);
  },
);
