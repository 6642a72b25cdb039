// Word times made up for a test's text.
import type { Content } from '@/lib/model/segment';
import type { AlignedRecording, WordTime } from '@/lib/model/word-times';
import { wordsOf } from '@/lib/text/words';

interface Options extends Partial<Omit<AlignedRecording, 'alignment'>> {
  /** The second at which the first word is spoken. */
  from?: number;
  /** What differs for these words. */
  words?: Record<string, Partial<WordTime>>;
  untyped?: { start: number; end: number }[];
}

export const UNSPOKEN: Partial<WordTime> = { sure: false, time: undefined };

/** A recording in which the running text is spoken at a word a second, each for half of that. */
export function recordingOf(
  { segments }: Content,
  { from = 0, words = {}, untyped = [], ...recording }: Options = {},
): AlignedRecording {
  const timed = segments
    .filter(({ role, hidden }) => !role && !hidden)
    .flatMap(({ id: segmentId, text }) =>
      wordsOf(text).map((word) => ({ segmentId, ...word, text: text.slice(word.start, word.end) })),
    )
    .map(({ text, ...word }, at): WordTime => {
      const time = { start: from + at, end: from + at + 0.5 };
      return { ...word, sure: true, time, ...words[text] };
    });
  return {
    ...{ id: 'tape', offset: 0, hasSound: true, ...recording },
    alignment: { version: 1, fits: true, words: timed, untyped },
  };
}
