import { expect, test } from 'vitest';
import { DAMAGED_PICTURE } from './media-damage';

// The other tests see only the wording of the versions that are installed.
test.each([
  ['5.1', 'Error while decoding stream #0:0: Invalid data found when processing input'],
  [
    '9.0',
    '[dec:h264] Error submitting packet to decoder: Invalid data found when processing input',
  ],
])('a frame that ffmpeg %s cannot decode counts as damage', (_, line) => {
  expect(line).toMatch(DAMAGED_PICTURE);
});
