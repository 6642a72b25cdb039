import type { DocumentProgress, Forecast, Stage } from '@/lib/model/progress';
import { expectedOf } from './stage';

/** The pace that is assumed before a project has one of its own. */
export const START_HOURS = 130;
export const START_WORDS = 160_000;
/** After this many words, the project's own pace weighs as much as the assumed one. */
const TRUST_WORDS = 10_000;
const WORDS_PER_SECOND = 2;

/** The share of a document's work that is behind it at each stage. These are assumptions. */
const DONE_AT: Record<Stage, number> = {
  todo: 0,
  annotating: 0,
  adjudicating: 0.7,
  ready: 0.85,
  review: 0.9,
  released: 1,
};

/** A document's words or, for recordings alone, as many as are spoken in that time. */
export function sizeOf(words: number, tracks: readonly { duration: number }[]): number {
  return (
    words || Math.round(WORDS_PER_SECOND * Math.max(0, ...tracks.map(({ duration }) => duration)))
  );
}

type Progress = Pick<DocumentProgress, 'size' | 'stage' | 'people'>;

function shareDone({ stage, people }: Progress): number {
  const expected = expectedOf(people);
  if (stage !== 'annotating' || expected.length === 0) return DONE_AT[stage ?? 'todo'];
  const read = expected.reduce((sum, { finished, read = 0 }) => sum + (finished ? 1 : read), 0);
  return (DONE_AT.adjudicating * read) / expected.length;
}

/** The hours left, at a pace that moves from the assumed one to the project's own. */
export function forecastOf(documents: readonly Progress[], hoursSpent: number): Forecast {
  const words = documents.reduce((sum, { size }) => sum + size, 0);
  const done = documents.reduce((sum, each) => sum + each.size * shareDone(each), 0);
  // Work that was done without any time on record says nothing of the pace.
  const timed = hoursSpent > 0 ? done : 0;
  const ownPace = timed / (timed + TRUST_WORDS);
  const own = timed > 0 ? hoursSpent / timed : 0;
  const hoursPerWord = ownPace * own + ((1 - ownPace) * START_HOURS) / START_WORDS;
  return {
    hoursSpent,
    hoursLeft: (words - done) * hoursPerWord,
    hoursPer10000Words: 10_000 * hoursPerWord,
    done: words > 0 ? done / words : 0,
    ownPace,
  };
}
