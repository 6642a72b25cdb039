/** `npx tsx bench/agreement.ts`: ten annotators on 160,000 words, cut into documents three ways. */
import { measureAgreement } from '@/lib/agreement';
import { CATEGORIES } from '@/lib/model/category';
import { describeMachine, race } from './measure';

const WORDS = 160_000;
const ANNOTATORS = 10;
const WORD = 'word ';
const WORDS_PER_SPAN = 20;

/** Each annotator misses a different tenth of the spans, and makes another seventh too long. */
function spansOf(annotator: number, words: number) {
  return Array.from({ length: words / WORDS_PER_SPAN }, (_, index) => {
    const start = index * WORDS_PER_SPAN * WORD.length;
    const end = start + WORD.length * ((index + annotator) % 7 === 0 ? 2 : 1) - 1;
    return { start, end, category: CATEGORIES[index % CATEGORIES.length]! };
  }).filter((_, index) => (index + annotator) % 10 !== 0);
}

function contender(count: number): [string, () => unknown] {
  const words = WORDS / count;
  const people = Array.from({ length: ANNOTATORS }, (_, i) => [`${i}`, spansOf(i, words)] as const);
  const document = { text: WORD.repeat(words), annotators: Object.fromEntries(people) };
  const documents = Array.from({ length: count }, (_, id) => ({ id: `${id}`, ...document }));
  return [`${count} documents`, () => measureAgreement({ documents })];
}

console.log(`Seconds, on ${describeMachine()}`);
console.table(race(3, Object.fromEntries([1, 100, 1000].map(contender))));
