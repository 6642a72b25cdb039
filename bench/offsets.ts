// How well a second recording of real speech is placed against the first, and how often by mistake.
import path from 'node:path';
import { computePeaks } from '@/lib/audio/io/peaks';
import { lagBetween } from '@/lib/audio/lag';
import { benchFolder, ffmpeg, sharedPath } from './measure';

const TALKS = [
  'audio/acoustic_corpus.wav',
  'talk/ARG_I_PER_Alejo.wav',
  'talk/mc_matukar_fishing.mp3',
  'talk/mc_sanzhi_bazhuk.mp3',
  'talk/mc_sanzhi_tape.mp3',
].map((name) => sharedPath('data/media', name));
/** Seconds by which the second recording starts sooner. */
const LAGS = [-7.345, 0.123, 12.5];
/** ffmpeg's filters that make the second microphone of the first. */
const MICROPHONES = {
  'a copy 12 dB quieter': 'volume=-12dB',
  'a telephone’s band, with compression': 'highpass=300,lowpass=3400,acompressor=ratio=8',
  'echoes and noise':
    'aecho=0.8:0.6:23|47|89|140:0.6|0.5|0.35|0.25,aeval=val(0)+0.03*(random(0)-0.5)',
};

const file = path.join(benchFolder(), 'second.wav');
function peaksOf(talk: string, filter: string): Promise<Uint8Array> {
  ffmpeg('-i', talk, '-af', `aformat=channel_layouts=mono,${filter}`, file);
  return computePeaks(file);
}

const firsts = await Promise.all(TALKS.map((talk) => computePeaks(talk)));
for (const [name, filter] of Object.entries(MICROPHONES)) {
  const errors: number[] = [];
  let mistakes = 0;
  for (const [at, talk] of TALKS.entries()) {
    for (const lag of LAGS) {
      const shift = lag > 0 ? `adelay=${lag * 1000}` : `atrim=${-lag}`;
      const second = await peaksOf(talk, `${shift},${filter}`);
      for (const [other, first] of firsts.entries()) {
        const found = await lagBetween(first, second);
        if (found === undefined) continue;
        if (other === at) errors.push(Math.abs(found - lag));
        else mistakes++;
      }
    }
  }
  const pairs = TALKS.length * LAGS.length;
  console.log(
    `${name}: ${errors.length} of ${pairs} placed, at worst ${Math.round(Math.max(...errors) * 1000)} ms off; ` +
      `${mistakes} of ${pairs * (TALKS.length - 1)} unrelated pairs placed`,
  );
}
