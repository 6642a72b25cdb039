import { execFileSync } from 'node:child_process';
import { toolPath } from '@/lib/system/ffmpeg';

const FFMPEG = toolPath('ffmpeg');
const RATE = 16_000;
const GRID = 100;

function decode(file: string, ...output: string[]) {
  return execFileSync(FFMPEG, ['-v', 'error', '-i', file, ...output, '-'], { maxBuffer: 2 ** 30 });
}

export function convert(input: string, output: string, ...options: string[]) {
  execFileSync(FFMPEG, [
    '-v',
    'error',
    '-y',
    '-i',
    input,
    '-preset',
    'ultrafast',
    ...options,
    output,
  ]);
}

/** The brightest grey, from 0 to 255, in a part of the frame at `time`. Corners are fractions. */
export function brightest(
  file: string,
  time: number,
  [left, top]: number[],
  [right, bottom]: number[],
) {
  const frame = decode(
    file,
    '-ss',
    String(time),
    '-frames:v',
    '1',
    '-s',
    `${GRID}x${GRID}`,
    '-pix_fmt',
    'gray',
    '-f',
    'rawvideo',
  );
  const inside = (at) => {
    const [x, y] = [(at % GRID) / GRID, Math.floor(at / GRID) / GRID];
    return x >= left && x < right && y >= top && y < bottom;
  };
  return Math.max(...frame.filter((_, at) => inside(at)));
}

/**
 * For a stretch of two recordings: how alike their waves are (-1 to 1), their difference in dB, and
 * the share of its pieces of 10 ms in which the second is the first, sample for sample.
 */
export function soundComparer(...files: [string, string]) {
  const [a, b] = files.map((file) => {
    const bytes = decode(file, '-vn', '-ac', '1', '-ar', String(RATE), '-f', 'f32le');
    return new Float32Array(Uint8Array.from(bytes).buffer);
  });
  return (start: number, end: number) => {
    let [aa, bb, ab] = [0, 0, 0];
    for (let at = Math.round(start * RATE); at < end * RATE; at++) {
      aa += a[at] ** 2;
      bb += b[at] ** 2;
      ab += a[at] * b[at];
    }
    const pieces = Array.from({ length: Math.ceil((end - start) * 100) }, (_, piece) => {
      const first = Math.round((start + piece / 100) * RATE);
      return a.subarray(first, first + RATE / 100).every((sample, at) => sample === b[first + at]);
    });
    return {
      likeness: ab / Math.sqrt(aa * bb),
      decibels: 10 * Math.log10(bb / aa),
      original: pieces.filter(Boolean).length / pieces.length,
    };
  };
}
