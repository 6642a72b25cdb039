import { expect, test } from 'vitest';
import { anchorOf, withAnchor } from './anchor';

const contentOf = (segment) => ({ segments: [{ id: 's', ...segment }] });
const at = (start, end) => ({ segmentId: 's', start, end });

test('an anchor has forty characters on each side, within its segment', () => {
  const text = `${'a'.repeat(50)}Anna, yes`;
  expect(anchorOf(contentOf({ text }), at(50, 54))).toEqual({
    before: 'a'.repeat(40),
    words: 'Anna',
    after: ', yes',
  });
  expect(anchorOf(contentOf({ text }), { ...at(0, 1), segmentId: 'other' })).toBeUndefined();
});

test('its context cuts no character in two', () => {
  const faces = '😀'.repeat(30);
  expect(anchorOf(contentOf({ text: `${faces} Anna ${faces}` }), at(61, 65))).toEqual({
    before: `${'😀'.repeat(19)} `,
    words: 'Anna',
    after: ` ${'😀'.repeat(19)}`,
  });
});

test('in a correction the context is all of it', () => {
  const [long, corrects] = ['word '.repeat(20), { segmentId: 'source', start: 2, end: 9 }];
  const content = contentOf({ text: `${long}Anna${long}`, corrects });
  expect(anchorOf(content, at(100, 104))).toEqual({
    before: long,
    words: 'Anna',
    after: long,
    corrects,
  });
});

test('a draft never keeps the anchor that it came with', () => {
  const anchor = { before: '', words: 'Stale', after: '' };
  const anchorFor = (range) => anchorOf(contentOf({ text: 'Anna Berg' }), range);
  const wordsOf = (draft, finder) => withAnchor({ ...draft, anchor }, finder).anchor?.words;
  expect(wordsOf({ kind: 'mention', ...at(5, 9) }, anchorFor)).toBe('Berg');
  expect(wordsOf({ kind: 'region', start: 5, end: 9, mention: at(0, 4) }, anchorFor)).toBe('Anna');
  expect(wordsOf({ kind: 'region', start: 5, end: 9 }, anchorFor)).toBeUndefined();
  expect(wordsOf({ kind: 'mention', ...at(5, 9) }, undefined)).toBeUndefined();
});
