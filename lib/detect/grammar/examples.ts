import { findingsOf, type Sources, type TaggedWord, tagWords } from './findings';
import { lineError, linesOf } from './line-error';
import { compilePack, inPart, type Pack } from './pack';

const MARK = /\[(\w+) ([^[\]]+)\]/g;

export interface ExampleResult {
  line: number;
  /** The sentence as it was written, and with the marks that the rules give it. */
  expected: string;
  found: string;
  words: TaggedWord[];
}

function parseExamples(source: string): { line: number; expected: string; text: string }[] {
  return linesOf(source).map(({ text: expected, line }) => {
    const text = expected.replace(MARK, '$2');
    if (/[[\]]/.test(text)) throw lineError(line, 'Mark a mention like “[person Иван]”.');
    return { line, expected, text };
  });
}

/** Runs sentences like `Ме ола [place Изьваын].` as tests. `birth` marks a date of birth. */
export function runExamples(pack: Pack, sources?: Sources): ExampleResult[] {
  const compiled = compilePack(pack);
  return inPart(pack, 'examples', parseExamples).map(({ line, expected, text }) => {
    const [words = []] = tagWords([{ id: 'example', tier: 'Example', text }], compiled, sources);
    const found = findingsOf(words)
      .filter(({ against }) => !against)
      .reduceRight((marked, { start, end, category }) => {
        const isBirth = words.some(
          (word) =>
            word.start >= start &&
            word.end <= end &&
            word.readings.some((reading) => reading.has('Sem/Birth')),
        );
        return `${marked.slice(0, start)}[${isBirth ? 'birth' : category} ${marked.slice(start, end)}]${marked.slice(end)}`;
      }, text);
    return { line, expected, found, words };
  });
}
