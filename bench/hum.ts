/**
 * `npx tsx bench/hum.ts [minutes] [rounds]`: `sotto hum` beside Hirst's Praat script, with Praat and
 * PocketSphinx as judges. Needs Debian's praat, pocketsphinx, pocketsphinx-en-us and
 * pocketsphinx-testdata.
 */
import fs from 'node:fs';
import path from 'node:path';
import type { Range } from '@/lib/model/range';
import { probeMedia } from '@/lib/system/probe';
import { benchFolder, describeMachine, ffmpeg, race, run, sharedPath, sotto } from './measure';

const [minutes = 60, rounds = 3] = process.argv.slice(2).map(Number);
const LIBRIVOX = '/usr/share/pocketsphinx/test/data/librivox';
const UNHUMMED_END_SECONDS = 0.25;
const TOLERANCE_CENTS = 50;
const LOUD_WITHIN_DECIBELS = 30;
const SPANS_PER_MINUTE = 5;
const SPAN_SECONDS = 0.8;
const FUNCTION_WORDS = new Set(
  'a an and as at be but for had he her him his i in is it me no not of on or she so that the then to was'.split(
    ' ',
  ),
);

const folder = benchFolder();
const grid = path.join(folder, 'in.TextGrid');
const output = path.join(folder, 'out.wav');

const HUMMERS = {
  baseline: (input: string) =>
    run('praat', '--run', sharedPath('peers/hirst-hum.praat'), input, grid, output),
  sotto: (input: string) => sotto('hum', input, '--textgrid', grid, '--out', output),
};

function writeGrid(duration: number, spans: Range[]): void {
  const edges = [0, ...spans.flatMap(({ start, end }) => [start, end]), duration];
  const intervals = edges.slice(1).map((end, i) => `${edges[i]}\n${end}\n"${i % 2 ? 'buzz' : ''}"`);
  const head = [
    'File type = "ooTextFile"',
    'Object class = "TextGrid"',
    '',
    0,
    duration,
    '<exists>',
    1,
  ];
  const tier = ['"IntervalTier"', '"names"', 0, duration, intervals.length, ...intervals];
  fs.writeFileSync(grid, `${[...head, ...tier].join('\n')}\n`);
}

function prosodyOf(file: string, span: Range) {
  return run('praat', '--run', sharedPath('peers/prosody.praat'), file)
    .stdout.trim()
    .split('\n')
    .map((line) => {
      const [time = 0, hertz = 0, decibels = 0] = line.split(' ').map(Number);
      // Praat calls digital silence -300 dB, which would swamp the baseline's mean.
      return { time, hertz, decibels: Math.max(0, decibels) };
    })
    .filter(({ time }) => time >= span.start && time <= span.end);
}

function contentWordsIn(file: string, { start, end }: Range): Set<string> {
  const excerpt = path.join(folder, 'excerpt.wav');
  ffmpeg(
    '-i',
    file,
    '-ss',
    String(start),
    '-to',
    String(end),
    '-ar',
    '16000',
    '-bitexact',
    excerpt,
  );
  const heard = run('pocketsphinx_continuous', '-infile', excerpt).stdout.match(/\S+/g) ?? [];
  return new Set(heard.filter((word) => !FUNCTION_WORDS.has(word)));
}

async function judge(clips: string[]) {
  const zero = () => ({
    voiced: 0,
    onPitch: 0,
    loud: 0,
    error: 0,
    words: 0,
    recovered: [] as string[],
  });
  const totals = { baseline: zero(), sotto: zero() };
  for (const clip of clips) {
    const { duration } = await probeMedia(clip);
    const span = { start: UNHUMMED_END_SECONDS, end: duration - UNHUMMED_END_SECONDS };
    writeGrid(duration, [span]);
    const original = prosodyOf(clip, span);
    const loudest = Math.max(...original.map((frame) => frame.decibels));
    const words = contentWordsIn(clip, span);
    for (const name of ['baseline', 'sotto'] as const) {
      HUMMERS[name](clip);
      const total = totals[name];
      const hummed = prosodyOf(output, span);
      original.forEach(({ hertz, decibels }, i) => {
        const hum = hummed[i] ?? { hertz: 0, decibels: 0 };
        if (hertz > 0) total.voiced++;
        if (Math.abs(1200 * Math.log2(hum.hertz / hertz)) <= TOLERANCE_CENTS) total.onPitch++;
        if (decibels < loudest - LOUD_WITHIN_DECIBELS) return;
        total.loud++;
        total.error += Math.abs(hum.decibels - decibels);
      });
      total.words += words.size;
      total.recovered.push(...[...contentWordsIn(output, span)].filter((word) => words.has(word)));
    }
  }
  return Object.entries(totals).map(([name, total]) => ({
    name,
    'within 50 cents': `${((100 * total.onPitch) / total.voiced).toFixed(1)}%`,
    'intensity error': `${(total.error / total.loud).toFixed(2)} dB`,
    'words recovered': `${total.recovered.length} of ${total.words} ${total.recovered.join(' ')}`,
  }));
}

const VOICES = {
  'A low voice (LibriVox)': fs
    .readdirSync(LIBRIVOX)
    .filter((name) => name.endsWith('.wav'))
    .map((name) => path.join(LIBRIVOX, name)),
  'A high voice (LJ Speech)': ['LJ050-0269', 'LJ050-0277'].map((name) =>
    sharedPath(`data/media/audio/${name}.wav`),
  ),
};
for (const [voice, clips] of Object.entries(VOICES)) {
  console.log(voice);
  console.table(await judge(clips));
}

const long = path.join(folder, 'long.wav');
const speech = path.join(folder, 'speech.wav');
ffmpeg('-i', sharedPath('data/media/audio/acoustic_corpus.wav'), '-ar', '44100', speech);
ffmpeg('-stream_loop', '-1', '-i', speech, '-t', String(minutes * 60), '-c', 'copy', long);
const spans = Array.from({ length: minutes * SPANS_PER_MINUTE }, (_, index) => {
  const start = ((index + 0.5) * 60) / SPANS_PER_MINUTE;
  return { start, end: start + SPAN_SECONDS };
});
writeGrid((await probeMedia(long)).duration, spans);

let megabytes = 0;
const afresh = (work: () => unknown) => () => {
  fs.rmSync(output, { force: true });
  work();
};
const times = race(rounds, {
  baseline: afresh(() => HUMMERS.baseline(long)),
  sotto: afresh(() => (megabytes = HUMMERS.sotto(long))),
  copy: afresh(() => fs.copyFileSync(long, output)),
});
console.log(`${minutes} min at 44.1 kHz with ${spans.length} spans, on ${describeMachine()}`);
console.table(times);
console.log(`Sotto takes ${(times.sotto / times.baseline).toFixed(2)} of the baseline's time,`);
console.log(`${(times.sotto / times.copy).toFixed(1)} times that of a copy, and ${megabytes} MB.`);
