// Public recordings whose words have labelled times, and ways to join and roughen them.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { SAMPLE_RATE } from '@/lib/align/cepstra';
import { typedWords } from '@/lib/align/spoken';
import { readSource } from '@/lib/formats';
import { parseTextGrid } from '@/lib/formats/textgrid/parse';
import { type Range, shifted } from '@/lib/model/range';
import { toolPath } from '@/lib/system/ffmpeg';
import { sharedPath } from './measure';

export interface LabelledWord {
  text: string;
  /** Absent for a word that is typed and not spoken. */
  time?: Range;
  /** Set where the time is that of the word's whole utterance. */
  isUtterance?: boolean;
  opens?: boolean;
}

export interface Speech {
  samples: Float32Array;
  words: LabelledWord[];
}

const NO_WORD = /^(|sp|sil|<[^<]*>|<<\w+>>|<<f[ps]>.*)$/;
/** A transcriber starts a paragraph at a pause of this length. */
const PARAGRAPH_SECONDS = 1;

export function samplesOf(file: string, filter = 'anull'): Float32Array {
  const args = [
    '-v',
    'error',
    '-i',
    file,
    '-af',
    filter,
    '-ac',
    '1',
    '-ar',
    String(SAMPLE_RATE),
    '-f',
    'f32le',
    '-',
  ];
  return new Float32Array(
    new Uint8Array(execFileSync(toolPath('ffmpeg'), args, { maxBuffer: 2 ** 30 })).buffer,
  );
}

export function writeWav(file: string, samples: Float32Array): void {
  const args = ['-v', 'error', '-y', '-f', 'f32le', '-ar', String(SAMPLE_RATE), '-i', '-', file];
  execFileSync(toolPath('ffmpeg'), args, { input: samples });
}

function media(name: string): string {
  return sharedPath('data/media', name);
}

/** Fillers and false starts are left untyped. */
export function withWordTimes(sound: string, grid: string, filter?: string): Speech {
  const { tiers } = parseTextGrid(fs.readFileSync(media(grid)));
  const items = tiers
    .find(({ name }) => /word|^wd/.test(name))!
    .items.filter(({ text }) => !NO_WORD.test(text.trim()));
  const words = items.map(({ text, start, end }, at) => ({
    text: text.replace(/<<\w+>|>/g, '').trim(),
    time: { start, end },
    opens: start - (items[at - 1]?.end ?? -Infinity) > PARAGRAPH_SECONDS,
  }));
  return { samples: samplesOf(media(sound), filter), words };
}

/** Transcriber files are no format of Sotto's, so the one here is read as subtitles. */
function asSubtitles(transcriber: string): Buffer {
  const clock = (seconds: string): string =>
    new Date(Number(seconds) * 1000).toISOString().slice(11, 23);
  const cues = Array.from(
    transcriber.matchAll(/startTime="([\d.]+)" endTime="([\d.]+)"[^>]*>\s*<Sync([^]*?)<\/Turn>/g),
  ).flatMap(([, start, end, body]) =>
    `<${body}`
      .split(/<Who[^>]*>/)
      .map(
        (said) =>
          `${clock(start!)} --> ${clock(end!)}\n${said.replace(/<[^>]*>|\s+/g, ' ').trim()}`,
      ),
  );
  return Buffer.from(['WEBVTT', ...cues].join('\n\n'));
}

export async function withUtteranceTimes(sound: string, transcript: string): Promise<Speech> {
  const bytes = fs.readFileSync(media(transcript));
  const content = await (transcript.endsWith('.trs')
    ? readSource('talk.vtt', asSubtitles(bytes.toString()))
    : readSource(transcript, bytes));
  const words = typedWords(content)
    .filter(({ kind }) => kind !== 'mark')
    .map(({ text, segmentId, opens }) => {
      const { time } = content.segments.find(({ id }) => id === segmentId)!;
      return { text, time, isUtterance: true, opens };
    });
  return { samples: samplesOf(media(sound)), words };
}

export function joined(...parts: Speech[]): Speech {
  const samples = new Float32Array(parts.reduce((sum, part) => sum + part.samples.length, 0));
  let at = 0;
  const words = parts.flatMap((part) => {
    const seconds = at / SAMPLE_RATE;
    samples.set(part.samples, at);
    at += part.samples.length;
    return part.words.map((word) => ({ ...word, time: word.time && shifted(word.time, seconds) }));
  });
  return { samples, words };
}

export function untyped({ samples }: Speech, seconds = Infinity): Speech {
  return { samples: samples.subarray(0, seconds * SAMPLE_RATE), words: [] };
}

export function unspoken(text: string): Speech {
  const words = text.split(' ').map((word, at) => ({ text: word, opens: at === 0 }));
  return { samples: new Float32Array(0), words };
}

export function seeded(seed: number): () => number {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Adds noise so many decibels under the speech, and leaves one in four short words untyped. */
export function roughened({ samples, words }: Speech, decibels: number, seed = 1): Speech {
  const random = seeded(seed);
  const power = samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length;
  // Half of its power is white, and half is a rumble.
  const level = Math.sqrt(6 * power * 10 ** (-decibels / 10));
  let rumble = 0;
  const noisy = samples.map((sample) => {
    rumble = 0.95 * rumble + 0.312 * (random() - 0.5);
    return sample + level * (rumble + random() - 0.5);
  });
  return {
    samples: noisy,
    words: words.filter(({ text, opens }) => opens || text.length > 3 || random() > 0.25),
  };
}

export function transcriptOf({ words }: Speech): string {
  return words
    .map(({ text, opens }) => (opens ? `\n\n${text}` : ` ${text}`))
    .join('')
    .trim();
}

export function readEnglish(): Speech[] {
  return ['LJ050-0269', 'acoustic_corpus', 'LJ050-0277', 'bobby', 'mary'].map((clip) =>
    withWordTimes(`audio/${clip}.wav`, `audio/${clip}.TextGrid`),
  );
}

export function sanzhi(name: 'tape' | 'bazhuk', filter?: string): Speech {
  return withWordTimes(
    `talk/mc_sanzhi_${name}.mp3`,
    `talk/doreco_sanz1248_mc_sanzhi_${name}.TextGrid`,
    filter,
  );
}
