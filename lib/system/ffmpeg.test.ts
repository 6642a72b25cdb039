import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { InputError } from '@/lib/model/errors';
import { renderTrack } from '@/lib/release/track';
import { scratchFolder } from '@/testing/cli';
import { FFMPEGS, makeMedia, SOURCES, useFfmpeg } from '@/testing/media';
import { lacks } from '@/testing/needs';
import { inputArguments, runTool, toolPath } from './ffmpeg';

const OTHER_FILE = 'other.ts';

/** A folder with another file in it, and a server. Both note when anything opens them. */
async function surroundings() {
  const folder = scratchFolder();
  const opened = new Set<string>();
  // A named pipe can be opened for writing, without waiting, only while it has a reader.
  const other = path.join(folder, OTHER_FILE);
  execFileSync('mkfifo', [other]);
  const watching = setInterval(() => {
    try {
      fs.closeSync(fs.openSync(other, fs.constants.O_WRONLY | fs.constants.O_NONBLOCK));
      opened.add('file');
    } catch {
      // Nothing reads it.
    }
  }, 5);
  const server = net.createServer((socket) => opened.add('server') && socket.destroy());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    clearInterval(watching);
    server.close();
  });
  const { port } = server.address();
  return { folder, opened, port, url: `http://127.0.0.1:${port}/a.ts` };
}

const hls = (target) =>
  `#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXT-X-MEDIA-SEQUENCE:0\n#EXTINF:2,\n${target}\n#EXT-X-ENDLIST\n`;

const dash = (target) => `<?xml version="1.0"?>
  <MPD xmlns="urn:mpeg:dash:schema:mpd:2011" profiles="urn:mpeg:dash:profile:isoff-on-demand:2011"
    type="static" mediaPresentationDuration="PT2S"><Period><AdaptationSet mimeType="audio/mp4">
  <Representation id="1" bandwidth="1"><BaseURL>${target}</BaseURL></Representation>
  </AdaptationSet></Period></MPD>`;

/** A QuickTime file which says that its samples are in the file beside it. */
function movWithReference() {
  const movie = fs.readFileSync(makeMedia('a.mov', `${SOURCES.tone()} -c:a pcm_s16le`));
  const target = Buffer.from(`:folder:${OTHER_FILE}`.padEnd(18, '\0'));
  const alias = Buffer.alloc(162 + 4 + target.length + 4);
  alias.writeUInt32BE(alias.length);
  alias.write('alis', 4);
  // One level up from this file and one down to the other, and then the field with its path.
  alias.writeUInt32BE(0x0001_0001, 142);
  alias.writeUInt32BE(0x0002_0000 + target.length, 162);
  target.copy(alias, 166);
  alias.writeInt16BE(-1, 166 + target.length);

  const header = movie.lastIndexOf('moov');
  const entry = movie.indexOf('dref', header) + 12;
  const oldLength = movie.readUInt32BE(entry);
  for (const box of ['moov', 'trak', 'mdia', 'minf', 'dinf', 'dref']) {
    const at = movie.indexOf(box, header) - 4;
    movie.writeUInt32BE(movie.readUInt32BE(at) + alias.length - oldLength, at);
  }
  return Buffer.concat([movie.subarray(0, entry), alias, movie.subarray(entry + oldLength)]);
}

/** Each with what it names, and the options under which ffmpeg does open that. */
const UPLOADS = [
  ['concat.wav', () => `ffconcat version 1.0\nfile ${OTHER_FILE}\n`, 'file', '-f concat'],
  ['hls-file.mp4', () => hls(OTHER_FILE), 'file', '-f hls'],
  ['hls-file.m3u8', () => hls(OTHER_FILE), 'file', '-f hls'],
  ['hls-server.mp4', ({ url }) => hls(url), 'server', '-f hls'],
  ['dash-file.mp4', ({ folder }) => dash(`file:${folder}/${OTHER_FILE}`)],
  ['dash-server.mp4', ({ url }) => dash(url)],
  [
    'sdp.wav',
    ({ port }) => `v=0\no=- 0 0 IN IP4 127.0.0.1\nc=IN IP4 127.0.0.1\nm=audio ${port} RTP/AVP 0\n`,
  ],
  ['reference.mp4', movWithReference, 'file', '-enable_drefs 1'],
];

describe.skipIf(lacks('mkfifo')).each(FFMPEGS)('the %s ffmpeg', (which) => {
  useFfmpeg(which);

  test.each(UPLOADS)('opens nothing that %s names', async (name, content, names, unlimited) => {
    const around = await surroundings();
    const upload = path.join(around.folder, name);
    fs.writeFileSync(upload, content(around));

    const plan = { masks: [], regions: [{ start: 0, end: 1 }] };
    const rendering = renderTrack(upload, path.join(around.folder, 'out'), plan);
    await expect(rendering).rejects.toBeInstanceOf(InputError);
    const decoding = runTool('ffmpeg', [...inputArguments(upload), '-f', 'null', '-']);
    const log = await decoding.catch((error) => error.log);
    expect([...around.opened]).toEqual([]);

    if (!unlimited) return expect(log).toMatch(/not on whitelist|Invalid data found/);
    const options = ['-protocol_whitelist', 'file,http,tcp', ...unlimited.split(' ')];
    const env = { GCONV_PATH: '', PATH: process.env.PATH };
    await promisify(execFile)(toolPath('ffmpeg'), [...options, '-i', upload], { env }).catch(
      () => {},
    );
    expect([...around.opened]).toEqual([names]);
  });
});

test('a call that does not limit its input is refused', async () => {
  await expect(runTool('ffprobe', ['-i', 'a.wav'])).rejects.toThrow(/inputArguments/);
});
