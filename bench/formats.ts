import { readSource, writeSource } from '@/lib/formats';
import { csvFile } from '@/lib/formats/tables/write';
import type { Edit } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { dependentsOf, suspectedDependentsOf } from '@/lib/plan/dependents';
import { docx, paragraph, run as textRun, xlsxFile } from '@/testing/formats/office';
import { eaf, type SampleTier, textGrid } from '@/testing/formats/samples';
import { describeMachine, run } from './measure';

type Sentence = string[];

const WORDS = 160_000;
const ROUNDS = 3;
const WORDS_A_SENTENCE = 10;
const NAME = 'Keller';
const SYLLABLES = 'ka lo mi nä su te vor an ber is dol fu'.split(' ');

/** Sentences of made-up words. Every fifth has a name, which makes one word in fifty. */
function sentencesOf(words: number): Sentence[] {
  let seed = 1;
  const syllable = () => SYLLABLES[(seed = (seed * 48_271) % 0x7fffffff) % SYLLABLES.length];
  return Array.from({ length: words / WORDS_A_SENTENCE }, (_, at) =>
    Array.from({ length: WORDS_A_SENTENCE }, (_, word) =>
      at % 5 === 0 && word === 4 ? NAME : `${syllable()}${syllable()}${word % 2 ? syllable() : ''}`,
    ),
  );
}

const textOf = (sentence: Sentence): string => `${sentence.join(' ')}.`;
const timed = (sentences: Sentence[], unit = 1) =>
  sentences.map((each, at): [string, number, number] => [textOf(each), at * unit, (at + 1) * unit]);
const clock = (seconds: number): string => {
  const hours = String(Math.floor(seconds / 3600)).padStart(2, '0');
  return hours + new Date(seconds * 1000).toISOString().slice(13, 23);
};

function wordTier(sentences: Sentence[]): SampleTier {
  const rows = sentences.flatMap((each, at) => each.map((word): [string, number] => [word, at]));
  return { id: 'words', parent: 'speech', type: 'symsub', rows };
}

const FILES: Record<string, (sentences: Sentence[]) => string | Uint8Array> = {
  'a.docx': (all) =>
    docx(
      all
        .map((each) =>
          paragraph(
            textRun(`${each.slice(0, 4).join(' ')} `, '<w:lang w:val="en-GB"/>'),
            textRun(`${each[4]} `, '<w:b/>'),
            textRun(textOf(each.slice(5)), '<w:lang w:val="en-GB"/>'),
          ),
        )
        .join(''),
    ),
  'a.eaf': (all) => eaf([{ id: 'speech', rows: timed(all, 1000) }]),
  'word-tier.eaf': (all) => eaf([{ id: 'speech', rows: timed(all, 1000) }, wordTier(all)]),
  'a.txt': (all) => all.map(textOf).join('\n'),
  'a.TextGrid': (all) => textGrid({ speech: timed(all) }, all.length),
  'a.html': (all) => all.map((each) => `<p><b>so</b> ${textOf(each)}</p>`).join('\n'),
  'a.xml': (all) =>
    `<text>${all.map((each) => `<u><hi>so</hi> ${textOf(each)}</u>`).join('\n')}</text>`,
  'a.vtt': (all) =>
    `WEBVTT\n\n${timed(all)
      .map(([text, start, end]) => `${clock(start)} --> ${clock(end)}\n${text}\n`)
      .join('\n')}`,
  'a.cha': (all) =>
    timed(all, 1000)
      .map(([text, start, end]) => `*CHI:\t${text} \x15${start}_${end}\x15\n`)
      .join(''),
  'a.json': (all) =>
    JSON.stringify({
      text: all.map(textOf).join(' '),
      segments: timed(all).map(([text, start, end]) => ({ text, start, end, tokens: [1, 2, 3] })),
    }),
  'a.csv': (all) => csvFile(all.map((each, at) => [String(at), textOf(each)])),
  'a.xlsx': (all) => xlsxFile(all.map((each, at) => [String(at), textOf(each)])),
};
/** With an annotation for every word, ten times the size would be over the limit for a file. */
const ONE_SIZE = 'word-tier.eaf';

function editsFor({ segments }: Content): Edit[] {
  return segments.flatMap(({ id, text }) => {
    const start = text.indexOf(NAME);
    return start < 0
      ? []
      : { segmentId: id, start, end: start + NAME.length, replacement: 'Name#1' };
  });
}

async function secondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return Math.round(performance.now() - start) / 1000;
}

/** Reads and writes once, in a process that has done neither before, as the command does. */
async function measure(fileName: string, words: number): Promise<Record<string, number>> {
  const made = FILES[fileName]!(sentencesOf(words));
  const bytes = typeof made === 'string' ? Buffer.from(made) : made;
  let content!: Content;
  const before = process.cpuUsage();
  const seconds = await secondsOf(async () => {
    content = await readSource(fileName, bytes);
    await writeSource(fileName, bytes, editsFor(content));
  });
  const { user, system } = process.cpuUsage(before);
  const cpuSeconds = Math.round((user + system) / 1000) / 1000;
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  if (fileName !== ONE_SIZE) return { seconds, cpuSeconds, megabytes };
  const mentions = editsFor(content);
  const trace = () =>
    mentions.map((each) => [dependentsOf(content, each), suspectedDependentsOf(content, each)]);
  return {
    seconds,
    cpuSeconds,
    megabytes,
    mentions: mentions.length,
    first: await secondsOf(trace),
    again: await secondsOf(trace),
  };
}

function best(fileName: string, words: number): Record<string, number> {
  const args = [...process.execArgv, process.argv[1]!, '--one', fileName, String(words)];
  const rounds = Array.from(
    { length: ROUNDS },
    () => JSON.parse(run(process.execPath, ...args).stdout) as Record<string, number>,
  );
  return rounds.sort((a, b) => a.seconds! - b.seconds!)[0]!;
}

const chosen = process.argv.slice(2);
if (chosen[0] === '--one') {
  console.log(JSON.stringify(await measure(chosen[1]!, Number(chosen[2]))));
} else {
  console.log(describeMachine());
  for (const fileName of chosen.length > 0 ? chosen : Object.keys(FILES)) {
    const small = best(fileName, WORDS);
    const large = fileName === ONE_SIZE ? undefined : best(fileName, WORDS * 10);
    const ratio = large && Number((large.seconds! / small.seconds!).toFixed(1));
    console.log(fileName, JSON.stringify({ [WORDS]: small, [WORDS * 10]: large, ratio }));
  }
}
