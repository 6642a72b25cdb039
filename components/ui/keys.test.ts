import { expect, test } from 'vitest';
import { keyOf } from './keys';

test.each([
  [{ key: 'h', code: 'KeyH' }, 'H'],
  [{ key: 'р', code: 'KeyH' }, 'H'],
  [{ key: 'ю', code: 'Period' }, '.'],
  [{ key: 'z', code: 'KeyY', metaKey: true }, 'Ctrl+Z'],
  [{ key: '1', code: 'Digit1', shiftKey: true }, '1'],
  [{ key: '1', code: 'Digit1', ctrlKey: true }, 'Ctrl+1'],
  [{ key: 'ArrowRight', code: 'ArrowRight', shiftKey: true }, 'Shift+→'],
])('the key %j is %s', (press, name) => {
  expect(keyOf(press)).toBe(name);
});
