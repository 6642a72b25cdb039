/** `npx tsx bench/mask.ts [seconds] [rounds]`: `sotto mask` beside a plain re-encode. */
import fs from 'node:fs';
import path from 'node:path';
import { inspectRecording } from '@/lib/system/recording';
import { h264Arguments, RELEASE_QUALITY } from '@/lib/video/io/h264';
import { benchFolder, describeMachine, ffmpeg, race, sharedPath, sotto } from './measure';

const [seconds = 60, rounds = 3] = process.argv.slice(2).map(Number);
const MASKS_PER_SECOND = 1000 / 3600;

const folder = benchFolder();
const input = path.join(folder, 'in.mp4');
const output = path.join(folder, 'out.mp4');
const masksFile = path.join(folder, 'masks.json');

ffmpeg(
  ...['-stream_loop', '-1', '-i', sharedPath('data/media/video/closeup_expressions.mp4')],
  ...['-stream_loop', '-1', '-i', sharedPath('data/media/audio/acoustic_corpus.wav')],
  ...['-map', '0:v', '-map', '1:a', '-t', String(seconds), '-vf', 'scale=1280:720', '-r', '25'],
  ...['-preset', 'veryfast', '-crf', '18', '-ar', '48000', input],
);
const masks = Array.from({ length: Math.ceil(seconds * MASKS_PER_SECOND) }, (_, index) => {
  const start = index / MASKS_PER_SECOND;
  const at = (time: number, x: number) => ({ time, x, y: 0.5, width: 0.15, height: 0.2 });
  return { start, end: start + 1, keyframes: [at(start, 0.3), at(start + 1, 0.5)] };
});
fs.writeFileSync(masksFile, JSON.stringify({ masks }));
const encoder = h264Arguments((await inspectRecording(input)).picture!, RELEASE_QUALITY);

sotto('--version');
let megabytes = 0;
const times = race(rounds, {
  ffmpeg: () => ffmpeg('-i', input, ...encoder, '-b:a', '96k', '-movflags', '+faststart', output),
  sotto: () => (megabytes = sotto('mask', input, '--masks', masksFile, '--out', output)),
});
console.log(`${seconds} s of 720p with ${masks.length} masks, on ${describeMachine()}`);
console.table(times);
console.log(`Ratio: ${(times.sotto / times.ffmpeg).toFixed(2)}. Sotto's memory: ${megabytes} MB.`);
