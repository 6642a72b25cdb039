/**
 * `npx tsx bench/mask.ts [seconds] [height] [rounds]`: `sotto mask` beside a plain re-encode, for a
 * first render and for one after 2% of the time has changed.
 */
import fs from 'node:fs';
import path from 'node:path';
import type { Mask } from '@/lib/model/mask';
import { inspectRecording } from '@/lib/system/recording';
import { h264Arguments, RELEASE_QUALITY } from '@/lib/video/io/h264';
import { benchFolder, describeMachine, ffmpeg, sharedPath, sotto } from './measure';

const [seconds = 600, height = 720, rounds = 1] = process.argv.slice(2).map(Number);
const MASKS_PER_SECOND = 1000 / 3600;
const CHANGED_SHARE = 0.02;
const CLIP_SECONDS = 16;

const folder = benchFolder();
const inFolder = (name: string): string => path.join(folder, name);
const [input, output, cache] = [inFolder('in.mp4'), inFolder('out.mp4'), inFolder('cache')];

ffmpeg(
  ...['-i', sharedPath('data/media/video/closeup_expressions.mp4')],
  ...['-i', sharedPath('data/media/audio/acoustic_corpus.wav'), '-map', '0:v', '-map', '1:a'],
  ...['-t', String(CLIP_SECONDS), '-vf', `scale=-2:${height}`, '-r', '25', '-g', '50'],
  ...['-preset', 'veryfast', '-crf', '18', '-ar', '48000', inFolder('clip.mp4')],
);
ffmpeg(
  '-stream_loop',
  '-1',
  '-i',
  inFolder('clip.mp4'),
  '-t',
  String(seconds),
  '-c',
  'copy',
  input,
);

function maskAt(start: number, length: number, y: number): Mask {
  const at = (time: number, x: number) => ({ time, x, y, width: 0.15, height: 0.2 });
  return { start, end: start + length, keyframes: [at(start, 0.3), at(start + length, 0.5)] };
}
const masks = Array.from({ length: Math.ceil(seconds * MASKS_PER_SECOND) }, (_, index) =>
  maskAt(index / MASKS_PER_SECOND, 1, 0.5),
);
const changed = seconds * CHANGED_SHARE;
const scattered = Array.from({ length: Math.round(changed) }, (_, index) =>
  maskAt(((index + 0.5) * seconds) / changed + ((index * 0.7) % 2), 1, 0.1),
);

function render(all: Mask[]): void {
  fs.writeFileSync(inFolder('masks.json'), JSON.stringify({ masks: all }));
  sotto('mask', input, '--masks', inFolder('masks.json'), '--out', output, '--cache', cache);
}

/** The processor time of all programs that this one has run. Only Linux tells. */
function childSeconds(): number {
  if (!fs.existsSync('/proc/self/stat')) return NaN;
  const [user, system] = fs
    .readFileSync('/proc/self/stat', 'utf8')
    .split(') ')[1]!
    .split(' ')
    .slice(13);
  return (Number(user) + Number(system)) / 100;
}

const best: Record<string, { seconds: number; processor: number }> = {};
function time(name: string, work: () => void): void {
  const [startMs, used] = [performance.now(), childSeconds()];
  work();
  best[name] = {
    seconds: Math.min(
      best[name]?.seconds ?? Infinity,
      Math.round(performance.now() - startMs) / 1000,
    ),
    processor: Math.min(best[name]?.processor ?? Infinity, +(childSeconds() - used).toFixed(2)),
  };
}

const encoder = h264Arguments((await inspectRecording(input)).picture!, RELEASE_QUALITY);
sotto('--version');
for (let round = 0; round < rounds; round++) {
  fs.rmSync(cache, { recursive: true, force: true });
  time('ffmpeg', () =>
    ffmpeg('-i', input, ...encoder, '-b:a', '96k', '-movflags', '+faststart', output),
  );
  time('first render', () => render(masks));
  time('2% in masks of a second', () => render([...masks, ...scattered]));
  time('2% in one stretch', () =>
    render([...masks, ...scattered, maskAt(seconds / 3 + 0.5, changed, 0.7)]),
  );
}
console.log(`${seconds} s of ${height}p with ${masks.length} masks, on ${describeMachine()}`);
console.table(
  Object.entries(best).map(([name, each]) => ({
    name,
    ...each,
    'of ffmpeg’s time': +(each.seconds / best.ffmpeg!.seconds).toFixed(3),
    'of its processor time': +(each.processor / best.ffmpeg!.processor).toFixed(3),
  })),
);
