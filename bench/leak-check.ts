// How often the audio check raises a false alarm, and how often it catches a copy, on real speech.
import path from 'node:path';
import { overlaps } from '@/lib/model/range';
import { originalLeftIn } from '@/lib/release/check/audio';
import { renderTrack } from '@/lib/release/track';
import { benchFolder, ffmpeg, sharedPath } from './measure';

const CLIPS = ['LJ050-0269', 'LJ050-0277', 'acoustic_corpus'];
const SECONDS = 38;
const LENGTHS = [0.1, 0.3, 0.6];
/** ffmpeg's filters on the original [0] and the hummed file [1]. */
const CASES = {
  'the hum': '[1]anull',
  'a copy': '[0]anull',
  'a copy 40 dB quieter': '[0]volume=-40dB',
  'a copy under 400 Hz': '[0]lowpass=400,lowpass=400,lowpass=400',
  'a copy 20 dB under the hum': '[0]volume=-20dB[a];[a][1]amix,volume=2',
};

const folder = benchFolder();
const source = path.join(folder, 'source.wav');
ffmpeg(
  ...CLIPS.flatMap((clip) => ['-i', sharedPath(`data/media/audio/${clip}.wav`)]),
  '-filter_complex',
  `concat=${CLIPS.length}:0:1`,
  '-ar',
  '22050',
  source,
);
const regions = Array.from({ length: Math.floor(SECONDS / 0.75) }, (_, at) => {
  return { start: at * 0.75, end: at * 0.75 + LENGTHS[at % LENGTHS.length]! };
});
const hummed = await renderTrack(source, path.join(folder, 'hummed'), { regions, masks: [] });

console.log(`Regions reported, of ${regions.length}:`);
for (const [name, graph] of Object.entries(CASES)) {
  const counts = [];
  for (const [ending, ...encoder] of [['wav'], ['m4a', '-b:a', '96k']]) {
    const file = path.join(folder, `case.${ending}`);
    ffmpeg(
      '-i',
      source,
      '-i',
      hummed.path,
      '-filter_complex',
      graph.startsWith('[1]') ? `[0]anullsink;${graph}` : graph,
      ...encoder,
      file,
    );
    const left = await originalLeftIn(file, source, regions);
    counts.push(
      `${regions.filter((region) => left.some((each) => overlaps(each, region))).length} in ${ending}`,
    );
  }
  console.log(`${name}: ${counts.join(', ')}`);
}
