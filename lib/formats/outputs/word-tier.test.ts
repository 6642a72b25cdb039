import { expect, test } from 'vitest';
import { readSource } from '..';
import { WORD_TIER_FORMATS, writeWordTier } from './word-tier';

const WORDS = [
  { text: 'say "<&>"', start: 0.5, end: 1, speaker: 'A "1"' },
  { text: 'мый', start: 0.8, end: 1.2, speaker: 'A "1"' },
  { text: '-->', start: 1.2, end: 1.25 },
];

test.each(WORD_TIER_FORMATS)(
  'words that overlap or look like markup survive as %s',
  async (format) => {
    const bytes = Buffer.from(writeWordTier(format, WORDS, 2));
    const { segments } = await readSource(`words.${format}`, bytes);
    const read = segments
      .filter(({ hidden }) => !hidden)
      .map(({ text, time }) => ({ text, ...time }));
    expect(read.sort((a, b) => a.start - b.start)).toEqual(
      WORDS.map(({ speaker, ...word }) => word),
    );
  },
);
