/** `npx tsx bench/agreement.ts`: ten annotators on 160,000 words, cut into documents three ways. */
import { measureAgreement } from '@/lib/agreement';
import { compareMethods } from '@/lib/agreement/methods';
import { renderReportPage } from '@/lib/agreement/report';
import { CATEGORIES } from '@/lib/model/category';
import { describeMachine } from './measure';

const WORDS = 160_000;
const ANNOTATORS = 10;
const WORD = 'word ';
const WORDS_PER_SPAN = 20;
const ROUNDS = 2;

/** Each annotator misses a different tenth of the spans, keeps a few and makes a seventh too long. */
function spansOf(annotator: number, words: number, document: number) {
  return Array.from({ length: words / WORDS_PER_SPAN }, (_, at) => {
    const index = at + document;
    const start = at * WORDS_PER_SPAN * WORD.length;
    return {
      start,
      end: start + WORD.length * ((index + annotator) % 7 === 0 ? 2 : 1) - 1,
      category: CATEGORIES[index % CATEGORIES.length]!,
      verdict: (index + annotator) % 13 === 0 ? ('keep' as const) : undefined,
      entity: `${index % (50 + annotator)}`,
    };
  }).filter((_, at) => (at + document + annotator) % 10 !== 0);
}

/** The whole report: every measure, the intervals, the comparison of methods and the page. */
function measure(count: number) {
  const words = WORDS / count;
  const documents = Array.from({ length: count }, (_, id) => {
    const people = Array.from(
      { length: ANNOTATORS },
      (_, i) => [`${i}`, spansOf(i, words, id)] as const,
    );
    const annotators = Object.fromEntries(people);
    return { id: `${id}`, text: WORD.repeat(words), annotators, final: people[0]![1] };
  });
  const rounds = Array.from({ length: ROUNDS }, () => {
    const [start, cpu] = [performance.now(), process.cpuUsage()];
    const agreement = measureAgreement({ documents }, 'alone');
    renderReportPage({ version: 1, ...agreement, others: [], methods: compareMethods(documents) });
    if (!agreement.intervals?.unitizingAlpha) throw new Error('No interval was worked out.');
    const { user, system } = process.cpuUsage(cpu);
    return { seconds: (performance.now() - start) / 1000, cpu: (user + system) / 1e6 };
  });
  const { seconds, cpu } = rounds.sort((a, b) => a.seconds - b.seconds)[0]!;
  return { documents: count, seconds: seconds.toFixed(1), 'CPU seconds': cpu.toFixed(1) };
}

console.table([1, 100, 1000].map(measure));
console.log(`On ${describeMachine()}`);
