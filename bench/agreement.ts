/** `npx tsx bench/agreement.ts`: ten annotators on 160,000 words, cut into documents three ways. */
import { measureAgreement, type Report } from '@/lib/agreement';
import { compareMethods } from '@/lib/agreement/methods';
import { renderReportPage } from '@/lib/agreement/report';
import { gather, teamReport } from '@/lib/agreement/team-report';
import { CATEGORIES } from '@/lib/model/category';
import { counted } from '@/lib/text/plural';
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

function timed(what: string, work: () => Report) {
  const rounds = Array.from({ length: ROUNDS }, () => {
    const [start, cpu] = [performance.now(), process.cpuUsage()];
    const report = work();
    renderReportPage(report);
    if (!report.intervals?.unitizingAlpha) throw new Error('No interval was worked out.');
    const { user, system } = process.cpuUsage(cpu);
    return { seconds: (performance.now() - start) / 1000, cpu: (user + system) / 1e6 };
  });
  const { seconds, cpu } = rounds.sort((a, b) => a.seconds - b.seconds)[0]!;
  return { what, seconds: seconds.toFixed(1), 'CPU seconds': cpu.toFixed(1) };
}

/** The whole report: every measure, the intervals, the comparison of methods and the page. */
function fromSpans(count: number) {
  const words = WORDS / count;
  const documents = Array.from({ length: count }, (_, id) => {
    const people = Array.from(
      { length: ANNOTATORS },
      (_, i) => [`${i}`, spansOf(i, words, id)] as const,
    );
    const annotators = Object.fromEntries(people);
    return { id: `${id}`, text: WORD.repeat(words), annotators, final: people[0]![1] };
  });
  return timed(`spans in ${counted(count, 'document')}`, () => ({
    version: 1,
    ...measureAgreement({ documents }, 'alone'),
    others: [],
    methods: compareMethods(documents),
  }));
}

/** As in a project, where each person's repeats and entities have to be worked out first. */
function fromLayers(count: number) {
  const words = WORDS / count;
  const lineLength = WORDS_PER_SPAN * WORD.length;
  const segments = Array.from({ length: words / WORDS_PER_SPAN }, (_, line) => {
    const name = `N${[line % 5, line % 7, line % 11].map((at) => 'aeioulmnrst'[at]).join('')} `;
    return { id: `${line}`, tier: 'Text', text: name + WORD.repeat(WORDS_PER_SPAN - 1) };
  });
  const documents = Array.from({ length: count }, (_, id) => {
    const layers = Array.from({ length: ANNOTATORS }, (_, person) => ({
      ownerId: `${person}`,
      basis: 'alone' as const,
      decisions: spansOf(person, words, id).map(
        ({ start, end, category, verdict = 'hide' as const }) => ({
          ...{ id: `${person} ${start}`, at: 0, kind: 'mention' as const, verdict, category },
          ...{ segmentId: `${start / lineLength}`, start: 0, end: end - start },
        }),
      ),
    }));
    return { name: `${id}`, tracks: [], layers, finishes: layers, rulings: [] };
  });
  const contentOf = () => ({
    format: 'text',
    media: [],
    notices: [],
    segments: structuredClone(segments),
  });
  return timed(`layers in ${counted(count, 'document')}`, () =>
    teamReport(
      documents.map((each) => gather({ ...each, content: contentOf() })),
      (id) => id,
    ),
  );
}

console.table([...[1, 100, 1000].map(fromSpans), fromLayers(100)]);
console.log(`On ${describeMachine()}`);
