// How long `sotto align` takes for an hour and for ten, beside other aligners on the same English.
// npx tsx bench/align-speed.ts [--python PYTHON_WITH_POCKETSPHINX] [--echogarden ITS_COMMAND]
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { SAMPLE_RATE } from '@/lib/align/cepstra';
import { packagePath } from '@/lib/system/package-root';
import { scoreTimes, type TimedWord } from './align-scoring';
import { benchFolder, describeMachine, ffmpeg, race, run, sotto } from './measure';
import { joined, readEnglish, roughened, type Speech, transcriptOf, writeWav } from './speech';

interface Files {
  text: string;
  sound: string;
}

interface Printed {
  start: number | null;
  end: number | null;
}

interface Entry {
  type: string;
  startTime: number;
  endTime: number;
  timeline?: Entry[];
}

const { values: peers } = parseArgs({
  options: { python: { type: 'string' }, echogarden: { type: 'string' } },
});
const folder = benchFolder();
const clips = readEnglish();

/** The clips in changing orders, each time with other noise. */
function lasting(minutes: number, decibels: number): Speech {
  const parts: Speech[] = [];
  for (let left = minutes * 60 * SAMPLE_RATE; left > 0; left -= parts.at(-1)!.samples.length) {
    const clip = clips[(parts.length + Math.floor(parts.length / 7)) % clips.length]!;
    parts.push({ ...roughened(clip, decibels, parts.length + 1), words: clip.words });
  }
  return joined(...parts);
}

function filesOf(name: string, speech: Speech): Files {
  const [text, sound] = [path.join(folder, `${name}.txt`), path.join(folder, `${name}.wav`)];
  fs.writeFileSync(text, transcriptOf(speech));
  writeWav(sound, speech.samples);
  return { text, sound };
}

function timesIn(json: string): TimedWord[] {
  return (JSON.parse(json) as { words: Printed[] }).words.map(({ start, end }) =>
    start === null || end === null ? {} : { time: { start, end } },
  );
}

function wordsIn(entries: readonly Entry[]): TimedWord[] {
  return entries.flatMap(({ type, startTime: start, endTime: end, timeline = [] }) =>
    type === 'word' ? { time: { start, end } } : wordsIn(timeline),
  );
}

const ALIGNERS: Record<string, ((files: Files) => TimedWord[]) | undefined | ''> = {
  Sotto({ text, sound }) {
    const args = ['align', text, sound, '--lang', 'en', '--json'];
    return timesIn(run(process.execPath, packagePath('bin/sotto.js'), ...args).stdout);
  },
  PocketSphinx:
    peers.python &&
    (({ text, sound }) =>
      timesIn(run(peers.python!, packagePath('bench/pocketsphinx-align.py'), text, sound).stdout)),
  Echogarden:
    peers.echogarden &&
    (({ text, sound }) => {
      const out = path.join(folder, 'echogarden.json');
      run(peers.echogarden!, 'align', sound, text, out, '--language=en-US', '--overwrite');
      return wordsIn(JSON.parse(fs.readFileSync(out, 'utf8')) as Entry[]);
    }),
};

function compare(title: string, speech: Speech, rounds: number): void {
  const files = filesOf('compared', speech);
  const found = new Map<string, TimedWord[]>();
  const contenders = Object.entries(ALIGNERS).flatMap(([name, align]) =>
    align ? [[name, () => found.set(name, align(files))] as const] : [],
  );
  const seconds = race(rounds, Object.fromEntries(contenders));
  console.log(title);
  console.table(
    Array.from(found, ([name, words]) => ({
      ...{ name, seconds: seconds[name], words: words.length },
      'times Sotto’s': Number((seconds[name]! / seconds.Sotto!).toFixed(1)),
      edges: words.length === speech.words.length ? scoreTimes(speech.words, words).edges : 'lost',
    })),
  );
}

function measured({ text, sound }: Files): { seconds: number; megabytes: number } {
  let megabytes = 0;
  const { seconds } = race(1, {
    seconds: () => (megabytes = sotto('align', text, sound, '--lang', 'en', '--json')),
  });
  return { seconds, megabytes };
}

console.log(describeMachine());
compare('Ten minutes, clean', lasting(10, 60), 2);
compare('Ten minutes, with noise 15 dB down', lasting(10, 15), 1);

const hour = filesOf('hour', lasting(60, 15));
const ten = { text: path.join(folder, 'ten.txt'), sound: path.join(folder, 'ten.wav') };
fs.writeFileSync(ten.text, `${fs.readFileSync(hour.text, 'utf8')}\n\n`.repeat(10));
ffmpeg('-stream_loop', '9', '-i', hour.sound, '-c', 'copy', ten.sound);
// A shared machine's speed drifts, so the hour is timed on both sides of the ten.
console.table({
  'An hour': measured(hour),
  'Ten hours': measured(ten),
  'The hour again': measured(hour),
});
