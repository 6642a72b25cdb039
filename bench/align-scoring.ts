import { alignHere } from '@/lib/align/io/worker';
import { contains, overlaps, type Range, unionOf, widened, without } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { ALIGNED_MARGIN_SECONDS } from '@/lib/model/sound';
import type { Alignment } from '@/lib/model/word-times';
import { alignedTimeOf } from '@/lib/plan/aligned-words';
import type { Case } from './align-cases';
import { type LabelledWord, type Speech, transcriptOf, writeWav } from './speech';

export interface TimedWord {
  time?: Range;
  sure?: boolean;
  /** What would be hummed if the word were hidden. */
  hum?: Range;
}

const TOLERANCE_SECONDS = 0.1;
/** So much of each end of a hidden word may be left, and so much beside it may be hummed. */
const END_SECONDS = 0.03;
const BESIDE_SECONDS = 0.2;
/** Every word of this length stands in for a name, and one in so many of them is hidden at a time. */
const NAME_LETTERS = 4;
const HIDDEN_ONE_IN = 20;

function percent(part: number, whole: number): number | undefined {
  return whole > 0 ? Math.round((1000 * part) / whole + 1e-9) / 10 : undefined;
}

function secondsIn(ranges: readonly Range[]): number {
  return ranges.reduce((sum, { start, end }) => sum + end - start, 0);
}

/** Percentages. `found` has an entry for each labelled word. */
export function scoreTimes(
  labelled: readonly LabelledWord[],
  found: readonly TimedWord[],
): Record<string, number | undefined> {
  const all = labelled.map((label, at) => ({ label, ...found[at]! }));
  const spoken = all.filter(({ label }) => label.time);
  const timed = spoken.filter(({ label }) => !label.isUtterance);
  const isPlaced = ({ label, time }: (typeof all)[number]): boolean => {
    if (!time || !label.time) return false;
    const middle = (time.start + time.end) / 2;
    return contains(widened(label.time, TOLERANCE_SECONDS), { start: middle, end: middle });
  };
  const edges = timed.flatMap(({ label, time }) =>
    (['start', 'end'] as const).filter(
      (edge) => time && Math.abs(time[edge] - label.time![edge]) <= TOLERANCE_SECONDS + 1e-6,
    ),
  );
  const sure = all.filter((word) => word.sure);
  const names = timed.filter(({ label }) => label.text.length >= NAME_LETTERS);
  const hummed = names.filter(
    ({ label, hum }) => hum && contains(hum, widened(label.time!, -END_SECONDS)),
  );
  const hidden = names.filter((_, at) => at % HIDDEN_ONE_IN === 0);
  const near = hidden.map(({ label }) => widened(label.time!, BESIDE_SECONDS));
  const hums = unionOf(hidden.flatMap(({ hum }) => hum ?? []));
  const others = timed.flatMap(({ label }) => without(label.time!, near));
  const touched = others.filter((other) => hums.some((hum) => overlaps(hum, other)));
  const lost = secondsIn(touched) - secondsIn(touched.flatMap((other) => without(other, hums)));
  return {
    words: spoken.length,
    edges: percent(edges.length, 2 * timed.length),
    placed: percent(spoken.filter(isPlaced).length, spoken.length),
    sure: percent(spoken.filter((word) => word.sure).length, spoken.length),
    'sure and wrong': sure.filter((word) => !isPlaced(word)).length,
    hummed: percent(hummed.length, names.length),
    untouched: percent(secondsIn(others) - lost, secondsIn(others)),
  };
}

/** For each labelled word, what a plan makes of it. */
function timesOf({ words }: Speech, content: Content, alignment: Alignment): TimedWord[] {
  let [paragraph, at] = [-1, 0];
  return words.map(({ text, opens }, position) => {
    if (opens || position === 0) [paragraph, at] = [paragraph + 1, 0];
    const range = { segmentId: String(paragraph), start: at, end: at + text.length };
    at = range.end + 1;
    const found = alignedTimeOf(content, alignment, range);
    if (typeof found !== 'object') return {};
    const { likeliest, isSure, within } = found;
    return { time: likeliest, sure: isSure, hum: widened(within, ALIGNED_MARGIN_SECONDS) };
  });
}

/** Aligns a case by way of `file`, which it overwrites. */
export async function scoreCase({ language, ...speech }: Case, file: string): Promise<object> {
  writeWav(file, speech.samples);
  const paragraphs = transcriptOf(speech).split('\n\n');
  const segments = paragraphs.map((text, at) => ({ id: String(at), tier: '', text }));
  const content: Content = { format: 'text', segments, media: [], notices: [] };
  const alignment = await alignHere({ content, file, language });
  const { fits } = alignment;
  return { fits, ...(fits && scoreTimes(speech.words, timesOf(speech, content, alignment))) };
}
