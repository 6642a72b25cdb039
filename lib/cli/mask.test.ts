import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, sotto } from '@/testing/cli';
import { ffprobe, framesOf, makeMedia, SOURCES } from '@/testing/media';

const LEFT_HALF = { time: 0, x: 0, y: 0, width: 0.5, height: 1 };

function mask(masks: unknown, ...options: string[]) {
  const video = makeMedia('a.mp4', `${SOURCES.white()} ${SOURCES.tone()}`);
  const file = path.join(path.dirname(video), 'masks.json');
  fs.writeFileSync(file, `\uFEFF${JSON.stringify({ masks })}`, 'utf16le');
  const out = path.join(scratchFolder(), 'out.mp4');
  return { out, ...sotto('mask', video, '--masks', file, '--out', out, ...options) };
}

test('sotto mask blacks out the frames of a mask, and says that the sound is not hummed', () => {
  const { out, stdout } = mask([{ start: 1, end: 1.1, keyframes: [LEFT_HALF] }]);
  const black = framesOf(out, 96, 64).filter(({ pixels }) => pixels[0] < 20);
  expect(black.map(({ time }) => time)).toEqual([1, 1.04, 1.08]);
  expect(stdout).toContain('NOT hummed');
});

test('--mute leaves out the sound', () => {
  const { out } = mask([{ start: 0, end: 1, keyframes: [LEFT_HALF] }], '--mute');
  expect(ffprobe(out).streams).toHaveLength(1);
});

test.each([
  [{ start: 2, end: 1, keyframes: [LEFT_HALF] }, /masks\.json: masks\[0\]\.end: lies before start/],
  [{ start: 0, end: 1, keyframes: [{ ...LEFT_HALF, x: 40 }] }, /not pixels/],
  [{ start: 500, end: 900, keyframes: [LEFT_HALF] }, /a\.mp4: No mask lies within/],
])('a mask that cannot be meant is refused (%#)', (wrong, message) => {
  const { out, status, stderr } = mask([wrong]);
  expect(stderr).toMatch(message);
  expect(status).toBe(1);
  expect(fs.readdirSync(path.dirname(out))).toEqual([]);
});
