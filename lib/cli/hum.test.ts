import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, sotto } from '@/testing/cli';
import { ffprobe, makeMedia, onsetOf, samplesOf, SOURCES } from '@/testing/media';

/** The beep, with a grid in which it has `label`. */
function recording(name: string, label = ' Buzz ', end = 2) {
  const file = makeMedia(name, SOURCES.beep);
  const tier = `"IntervalTier" "names" 0 ${end} 3\n0 0.9 ""\n0.9 1.2 "${label}"\n1.2 ${end} ""`;
  const grid = `File type = "ooTextFile"\nObject class = "TextGrid"\n\n0 ${end} <exists> 1\n${tier}\n`;
  fs.writeFileSync(file.replace(/\w+$/, 'TextGrid'), grid);
  return file;
}

test.each([
  ['a.wav', 'pcm_s16le'],
  ['a.mp3', 'mp3'],
  ['a.m4a', 'aac'],
  ['a.ogg', 'vorbis'],
  ['a.opus', 'opus'],
])('sotto hum writes %s with the labelled interval hummed, at its time', (name, codec) => {
  const out = path.join(scratchFolder(), name);
  expect(sotto('hum', recording(name), '--out', out, '--tier', 'names').status).toBe(0);
  expect(ffprobe(out).streams[0].codec_name).toBe(codec);
  const samples = samplesOf(out);
  expect(Math.abs(onsetOf(samples) - 1)).toBeLessThan(0.012);
  // The beep changes its sign 600 times.
  const hum = samples.subarray(48_000, 52_800);
  expect(hum.filter((sample, i) => sample * hum[i + 1] < 0).length).toBeLessThan(300);
});

test.each([
  ['no matching label', ['hello', 2], [], /a\.TextGrid: No interval of tier 1 is labelled "buzz"/],
  ['a missing tier', ['buzz', 2], ['--tier', '3'], /a\.TextGrid: There is no tier 3/],
  ['a grid that is too long', ['buzz', 9], [], /a\.TextGrid: The grid is longer than the sound/],
])('with %s, nothing is written', (_, [label, end], options, message) => {
  const folder = scratchFolder();
  const input = recording('a.wav', label, end);
  const { status, stderr } = sotto('hum', input, '--out', path.join(folder, 'b.wav'), ...options);
  expect(stderr).toMatch(message);
  expect(status).toBe(1);
  expect(fs.readdirSync(folder)).toEqual([]);
});

test('the original is never overwritten', () => {
  const input = recording('a.wav');
  const before = fs.readFileSync(input);
  expect(sotto('hum', input, '--out', path.dirname(input)).stderr).toMatch(/This is the original/);
  expect(fs.readFileSync(input).equals(before)).toBe(true);
});

test('in a folder, a recording without its grid is named and not copied', () => {
  const input = recording('a.wav');
  fs.copyFileSync(input, path.join(path.dirname(input), 'b.wav'));
  const out = path.join(scratchFolder(), 'hummed');
  const { status, stderr } = sotto('hum', path.dirname(input), '--out', out);
  expect(fs.readdirSync(out)).toEqual(['a.wav']);
  expect(stderr).toMatch(/b\.wav: There is no b\.TextGrid[^]*1 of 2 recordings/);
  expect(status).toBe(1);
});
