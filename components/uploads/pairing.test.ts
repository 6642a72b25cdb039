import { expect, test } from 'vitest';
import { pairFiles } from './pairing';

test.each([
  ['talk.eaf sound.wav', 'talk.eaf sound.wav'],
  ['t1.eaf t10.eaf T10.WAV t1_cam2.mp4 t1.mp4', 't1.eaf t1_cam2.mp4 t1.mp4|t10.eaf T10.WAV'],
  ['a.txt a_2.txt a_2_left.mp4 x.mp4 x.wav', 'a.txt|a_2.txt a_2_left.mp4|x.mp4 x.wav'],
])('%s make the documents %s', (names, expected) => {
  const documents = pairFiles(names.split(' ').map((name) => ({ name })));
  expect(documents.map((files) => files.map(({ name }) => name).join(' ')).join('|')).toBe(
    expected,
  );
});
