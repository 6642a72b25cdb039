import { expect, test } from 'vitest';
import { patternRecogniser } from '@/lib/detect/patterns';
import { proposed } from './detect';

const MARK = /\{(\w+) ([^}]+)\}/g;

/** Makes a test of each line. A line shows what must be proposed as `{category text}`, and nothing else may be. */
export function testPatterns(language: string, lines: string) {
  test.each(lines.trim().split(/\n\s*/))('%s', async (line) => {
    const expected = Array.from(
      line.matchAll(MARK),
      ([, category, text]) => `${category}: ${text}`,
    );
    expect(await proposed(line.replace(MARK, '$2'), { language }, [patternRecogniser])).toEqual(
      expected,
    );
  });
}
