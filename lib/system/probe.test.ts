import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { InputError } from '@/lib/model/errors';
import { makeMedia, SOURCES, turnedCopy } from '@/testing/media';
import { probeMedia } from './probe';

const { white, tone } = SOURCES;

describe('probing a recording', () => {
  test.each([
    ['a.wav', tone(), 'audio/wav', true],
    ['a.flac', tone(), 'audio/flac', true],
    ['a.m4a', tone(), 'audio/mp4', true],
    ['a.mp3', tone(), 'audio/mpeg', false],
    ['a.ogg', tone(), 'audio/ogg', false],
    ['six-channels.wav', `${tone()} -ac 6`, 'audio/wav', false],
    ['a.mp4', `${white()} ${tone()}`, 'video/mp4', true],
    ['two-tracks.mp4', `${white()} ${tone()} -map 0 -map 1 -map 1`, 'video/mp4', false],
    ['late.mp4', `${white()} ${tone()} -output_ts_offset 3`, 'video/mp4', false],
    ['a.ts', `${white()} ${tone()}`, 'video/mp2t', false],
    ['no-length.mkv', `${white()} ${tone()} -live 1`, 'video/x-matroska', false],
  ])('%s is known by its content', async (name, options, mimeType, playable) => {
    const file = makeMedia(name, options);
    const upload = path.join(path.dirname(file), 'upload');
    fs.renameSync(file, upload);
    const info = await probeMedia(upload);
    expect(info).toMatchObject({
      kind: mimeType.split('/')[0],
      mimeType,
      playable,
      hasSound: true,
    });
    expect(info.duration).toBeCloseTo(2, 1);
  });

  test('the size is the one displayed, after rotation and with square pixels', async () => {
    const wide = makeMedia('wide.mp4', `${white()} -vf setsar=2`);
    expect(await probeMedia(wide)).toMatchObject({ width: 192, height: 64, frameRate: 25 });
    const turned = turnedCopy(makeMedia('a.mp4', white()));
    expect(await probeMedia(turned)).toMatchObject({ width: 64, height: 96, hasSound: false });
  });

  test('a cover picture does not make audio a video', async () => {
    const cover = makeMedia('cover.png', `${white()} -frames:v 1`);
    const file = makeMedia('a.mp3', `${tone()} -i ${cover} -map 0 -map 1 -c:v copy`);
    expect(await probeMedia(file)).toMatchObject({ kind: 'audio' });
  });

  test.each(['a.mp4', 'a.mkv', 'a.avi'])('%s is refused when it is cut short', async (name) => {
    const file = makeMedia(name, '-f lavfi -i testsrc=d=4 -movflags +faststart -pix_fmt yuv420p');
    fs.truncateSync(file, Math.floor(fs.statSync(file).size * 0.7));
    await expect(probeMedia(file)).rejects.toThrow(/cut short/);
  });

  test.each([
    ['a.wav', ''],
    ['compressed.wav', '-c:a adpcm_ms'],
    ['a.mp3', ''],
    ['variable-rate.mp3', '-q:a 4 -ac 2'],
    ['low-rate.mp3', '-ar 16000'],
  ])('%s is taken whole, and refused when it is cut short', async (name, options) => {
    const file = makeMedia(name, `${tone(200, 4)} ${options}`);
    expect((await probeMedia(file)).duration).toBeCloseTo(4, 0);
    fs.truncateSync(file, Math.floor(fs.statSync(file).size * 0.9));
    await expect(probeMedia(file)).rejects.toThrow(/cut short/);
  });

  test('an MP3 that does not state its length is taken as it is', async () => {
    const file = makeMedia('a.mp3', `${tone()} -write_xing 0`);
    fs.truncateSync(file, Math.floor(fs.statSync(file).size / 2));
    expect((await probeMedia(file)).duration).toBeCloseTo(1, 0);
  });

  test.each([
    ['', /empty/],
    ['Just some words.\n', /not audio or video/],
    ['ffconcat version 1.0\nfile a.wav\n', /not audio or video/],
    ['#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXTINF:2,\na.wav\n#EXT-X-ENDLIST\n', /not audio or video/],
  ])('%j is refused, and no file that it names is read', async (content, cause) => {
    const upload = path.join(path.dirname(makeMedia('a.wav', tone())), 'upload');
    fs.writeFileSync(upload, content);
    const error = await probeMedia(upload).catch((error) => error);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(cause);
    expect(error.message).not.toContain(upload);
  });
});
