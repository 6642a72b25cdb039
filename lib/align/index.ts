// Finds when each word of a transcript is spoken. docs/alignment.md describes the method.
import { groupBy } from '@/lib/model/group-by';
import { rangeOf } from '@/lib/model/mention';
import { pause } from '@/lib/model/pause';
import { extentOf, type Range } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import type { Alignment, WordTime } from '@/lib/model/word-times';
import { reportProgress, type WorkOptions } from '@/lib/model/work';
import { FRAMES_PER_SECOND } from './cepstra';
import type { ScriptWord } from './chain';
import type { SoundFeatures } from './features';
import { offsetFrom, withHints } from './hints';
import type { Network } from './network';
import { type Pronounce, pronunciationsOf } from './pronunciation';
import { alignSection, type Placed } from './section';
import { sectionsOf } from './sections';
import { correctedWords, type TypedWord, typedWords } from './spoken';
import { type JudgedTime, verdictsOn } from './sureness';
import { placeSwallowed } from './swallowed';
import { untypedIn } from './untyped';

/** A transcript made ready for aligning. */
export interface Script {
  content: Content;
  typed: TypedWord[];
  /** The words of `typed` that are not transcription marks, with their phones. */
  words: (TypedWord & ScriptWord)[];
  /** False if the language has no voice, so that the words are read by their letters. */
  isVoiced: boolean;
}

/** With fewer sure words than this share, and than this number, the transcript is another recording's. */
const FITTING_SHARE = 0.1;
const FITTING_WORDS = 200;

export async function scriptOf(content: Content, pronounce: Pronounce): Promise<Script> {
  const typed = typedWords(content);
  const spoken = typed.filter(({ kind }) => kind !== 'mark');
  let isVoiced = false;
  const phones = await pronunciationsOf(
    spoken.map(({ text }) => text),
    async (distinct) => {
      const voiced = await pronounce(distinct);
      isVoiced = !!voiced;
      return voiced;
    },
  );
  const words = spoken.map((word, at) => ({
    ...word,
    phones: phones[at]!,
    isAside: word.kind === 'aside',
  }));
  return { content, typed, words, isVoiced };
}

function rounded({ start, end }: Range): Range {
  return { start: Math.round(start * 1000) / 1000, end: Math.round(end * 1000) / 1000 };
}

function wordTimeOf(word: TypedWord, { time, sure, within }: JudgedTime): WordTime {
  return {
    ...rangeOf(word),
    ...(time && { time: rounded(time) }),
    sure,
    ...(within && { within: rounded(within) }),
  };
}

/** Each word that was corrected takes the time of all its correction, and stands before it. */
function withCorrected(content: Content, words: readonly WordTime[]): WordTime[] {
  const corrected = groupBy(correctedWords(content), ({ by }) => by);
  const fresh = groupBy(
    words.filter(({ segmentId }) => corrected.has(segmentId)),
    ({ segmentId }) => segmentId,
  );
  return words.flatMap((word) => {
    const together = fresh.get(word.segmentId);
    if (together?.[0] !== word) return word;
    const times = together.flatMap(({ time }) => time ?? []);
    const reaches = together.flatMap(({ time, within }) => within ?? time ?? []);
    const sure = together.every((each) => each.sure);
    const verdict = {
      sure,
      time: times.length > 0 ? extentOf(times) : undefined,
      within: reaches.length > 0 ? extentOf(reaches) : undefined,
    };
    return [...corrected.get(word.segmentId)!.map((old) => wordTimeOf(old, verdict)), word];
  });
}

export async function align(
  network: Network,
  script: Script,
  heard: SoundFeatures,
  options: WorkOptions = {},
): Promise<Alignment> {
  const { content, typed, words } = script;
  const { cepstra, activity } = heard;
  const placed: Placed[] = [];
  for (const section of words.length > 0 ? sectionsOf(network, cepstra, words) : []) {
    reportProgress(options, section.frames.start, cepstra.rows);
    await pause();
    options.signal?.throwIfAborted();
    const own = words.slice(section.words.start, section.words.end);
    if (own.length > 0)
      for (const word of alignSection(network, cepstra, section.frames, own)) placed.push(word);
  }
  placeSwallowed(placed, words);
  const bounds = { start: 0, end: cepstra.rows / FRAMES_PER_SECOND };
  let verdicts = verdictsOn(placed, bounds);
  const speech = words.filter(({ isAside }) => !isAside).length;
  const fits =
    verdicts.filter(({ sure }) => sure).length >= Math.min(FITTING_WORDS, speech * FITTING_SHARE);
  const offset = fits ? offsetFrom(script, verdicts) : undefined;
  if (!fits) verdicts = verdicts.map(() => ({ sure: false, within: bounds }));
  else if (offset !== undefined) verdicts = withHints(network, script, cepstra, verdicts, offset);

  let next = 0;
  const times = typed.map((word) =>
    wordTimeOf(word, word.kind === 'mark' ? { sure: false } : verdicts[next++]!),
  );
  return {
    version: 1,
    fits,
    words: withCorrected(content, times),
    untyped: untypedIn(
      activity,
      times.flatMap(({ time }) => time ?? []),
    ),
    ...(offset !== undefined && { offset }),
  };
}
