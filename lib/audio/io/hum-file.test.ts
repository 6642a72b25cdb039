import fs from 'node:fs';
import path from 'node:path';
import { create, uint8Array } from 'lib0/prng';
import { expect, test } from 'vitest';
import { scratchFolder } from '@/testing/cli';
import { humStream } from '../hum-stream';
import { writeHummed } from './hum-file';
import { openMedia } from './sound';

test(
  'a file that is longer than the reused buffers comes out as it does from memory',
  { tags: 'slow' },
  async () => {
    const [input, output] = ['in.wav', 'out.wav'].map((name) => path.join(scratchFolder(), name));
    // 16 bits, two channels, 192 kHz. The noise repeats out of step with the buffers.
    const header =
      'RIFF\0\0\0\0WAVEfmt \x10\0\0\0\x01\0\x02\0\0\xee\x02\0\0\xb8\x0b\0\x04\0\x10\0data\0\0\0\0';
    const samples = Buffer.alloc(24e6, uint8Array(create(1), 99_991));
    fs.writeFileSync(input, Buffer.concat([Buffer.from(header, 'latin1'), samples]));
    const regions = [
      { start: 12, end: 21 },
      { start: 25, end: 25.1 },
    ];
    const [sound] = (await openMedia(input)).sounds;
    await writeHummed(sound, regions, { path: output, extension: '.wav' });

    const expected = [];
    for await (const chunk of humStream([samples], sound.format, regions)) expected.push(chunk);
    expect(fs.readFileSync(output).subarray(header.length).equals(Buffer.concat(expected))).toBe(
      true,
    );
  },
);
