/**
 * Makes interview.eaf and interview.mp4 from script.ts: `npx tsx demo/make.ts`.
 * Needs espeak-ng, and an ffmpeg that reads SVG (Debian's does).
 */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs/promises';
import { LOUDNESS_STEP_SECONDS, trackLoudness } from '@/lib/audio/loudness';
import { readChannel } from '@/lib/audio/pcm';
import type { Range } from '@/lib/model/range';
import { withDraft } from '@/lib/system/draft';
import { feedFfmpeg, NO_METADATA, toolPath } from '@/lib/system/ffmpeg';
import { packagePath } from '@/lib/system/package-root';
import { drawScene, HEIGHT, WIDTH, type Scene } from './picture';
import { LINES, SPEAKERS, type Line, type Speaker } from './script';

const SOUND = { sampleRate: 22_050, channels: 1, encoding: 'f32le' } as const;
const RAW_SOUND = ['-f', SOUND.encoding, '-ar', String(SOUND.sampleRate)];
const WORDS_PER_MINUTE = 160;
const PAUSE_SECONDS = 0.6;
const FRAME_RATE = 25;
const OPEN_MOUTH_RMS = 0.06;
const BLINK_EVERY_FRAMES: Record<Speaker, number> = { Interviewer: 107, Interviewee: 131 };
const BLINK_FRAMES = 3;

type Utterance = Line & Range & { samples: Float32Array };

function convert(input: string | Buffer, args: string[]): Buffer {
  const options = { input, maxBuffer: 2 ** 26 };
  return execFileSync(toolPath('ffmpeg'), ['-v', 'error', ...args, 'pipe:1'], options);
}

function speak({ speaker, text, spoken = text }: Line): Float32Array {
  const { voice, pitch } = SPEAKERS[speaker];
  const settings = ['-v', voice, '-p', String(pitch), '-s', String(WORDS_PER_MINUTE), '-a', '85'];
  const wav = execFileSync('espeak-ng', [...settings, '-z', '--stdout', spoken]);
  return readChannel(convert(wav, ['-i', 'pipe:0', ...RAW_SOUND]), SOUND, 0);
}

function perform(lines: Line[]): Utterance[] {
  let end = 0;
  return lines.map((line) => {
    const samples = speak(line);
    const start = end + PAUSE_SECONDS;
    end = start + samples.length / SOUND.sampleRate;
    return { ...line, samples, start, end };
  });
}

function soundtrackOf(utterances: Utterance[]): Float32Array {
  const at = (seconds: number) => Math.round(seconds * SOUND.sampleRate);
  const soundtrack = new Float32Array(at(Math.ceil(utterances.at(-1)!.end + PAUSE_SECONDS)));
  for (const { samples, start } of utterances) soundtrack.set(samples, at(start));
  return soundtrack;
}

function* framesOf(utterances: Utterance[], soundtrack: Float32Array): Generator<Buffer> {
  const loudness = trackLoudness(soundtrack, SOUND.sampleRate);
  const drawn = new Map<string, Buffer>();
  for (let frame = 0; frame < (soundtrack.length / SOUND.sampleRate) * FRAME_RATE; frame++) {
    const time = frame / FRAME_RATE;
    const current = utterances.find(({ start, end }) => start <= time && time < end);
    const loud = loudness[Math.round(time / LOUDNESS_STEP_SECONDS)]! > OPEN_MOUTH_RMS;
    const scene: Scene = {
      speaking: loud ? current?.speaker : undefined,
      blinking: speakers.find((s) => (frame + BLINK_FRAMES) % BLINK_EVERY_FRAMES[s] < BLINK_FRAMES),
      nameCard: current?.showsNameCard ?? false,
    };
    const svg = drawScene(scene);
    const args = ['-f', 'svg_pipe', '-i', 'pipe:0', '-pix_fmt', 'rgb24', '-f', 'rawvideo'];
    if (!drawn.has(svg)) drawn.set(svg, convert(svg, ['-frame_size', '100000', ...args]));
    yield drawn.get(svg)!;
  }
}

async function writeVideo(utterances: Utterance[], output: string): Promise<void> {
  const soundtrack = soundtrackOf(utterances);
  await withDraft(output, async (draft) => {
    await fs.writeFile(`${draft}.sound`, soundtrack);
    const args = [
      ...['-f', 'rawvideo', '-pix_fmt', 'rgb24', '-s', `${WIDTH}x${HEIGHT}`],
      ...['-r', String(FRAME_RATE), '-i', 'pipe:0', ...RAW_SOUND, '-i', `${draft}.sound`],
      ...['-vf', 'scale=out_color_matrix=bt709', '-pix_fmt', 'yuv420p', '-colorspace', 'bt709'],
      ...['-c:v', 'libx264', '-tune', 'animation', '-crf', '24', '-g', '100'],
      ...['-c:a', 'aac', '-b:a', '48k', ...NO_METADATA, '-movflags', '+faststart', '-f', 'mp4'],
    ];
    await feedFfmpeg([...args, draft], framesOf(utterances, soundtrack));
  });
}

function transcriptOf(utterances: Utterance[]): string {
  const slots = utterances
    .flatMap(({ start, end }) => [start, end])
    .map(
      (time, i) => `<TIME_SLOT TIME_SLOT_ID="ts${i + 1}" TIME_VALUE="${Math.round(time * 1000)}"/>`,
    );
  const annotation = ({ text }: Utterance, i: number) => `
        <ANNOTATION>
            <ALIGNABLE_ANNOTATION ANNOTATION_ID="a${i + 1}" TIME_SLOT_REF1="ts${2 * i + 1}" TIME_SLOT_REF2="ts${2 * i + 2}">
                <ANNOTATION_VALUE>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</ANNOTATION_VALUE>
            </ALIGNABLE_ANNOTATION>
        </ANNOTATION>`;
  const tier = (speaker: Speaker) => `
    <TIER LINGUISTIC_TYPE_REF="utterance" TIER_ID="${speaker}">${utterances
      .map((utterance, i) => (utterance.speaker === speaker ? annotation(utterance, i) : ''))
      .join('')}
    </TIER>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<ANNOTATION_DOCUMENT AUTHOR="" DATE="2026-01-01T00:00:00Z" FORMAT="3.0" VERSION="3.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://www.mpi.nl/tools/elan/EAFv3.0.xsd">
    <HEADER MEDIA_FILE="" TIME_UNITS="milliseconds">
        <MEDIA_DESCRIPTOR MEDIA_URL="file:///interview.mp4" MIME_TYPE="video/mp4" RELATIVE_MEDIA_URL="./interview.mp4"/>
    </HEADER>
    <TIME_ORDER>
        ${slots.join('\n        ')}
    </TIME_ORDER>${speakers.map(tier).join('')}
    <LINGUISTIC_TYPE GRAPHIC_REFERENCES="false" LINGUISTIC_TYPE_ID="utterance" TIME_ALIGNABLE="true"/>
</ANNOTATION_DOCUMENT>
`;
}

const speakers = Object.keys(SPEAKERS) as Speaker[];
const utterances = perform(LINES);
await writeVideo(utterances, packagePath('demo/interview.mp4'));
await fs.writeFile(packagePath('demo/interview.eaf'), transcriptOf(utterances));
