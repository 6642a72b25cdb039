import { alignHere } from '@/lib/align/io/worker';
import { typedWords } from '@/lib/align/spoken';
import { extensionOf, readSource } from '@/lib/formats';
import type { ReadOptions } from '@/lib/formats/format';
import { WORD_TIER_FORMATS, writeWordTier } from '@/lib/formats/outputs/word-tier';
import { aboutFile, InputError } from '@/lib/model/errors';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import type { Alignment } from '@/lib/model/word-times';
import { inspectRecording } from '@/lib/system/recording';
import { counted } from '@/lib/text/plural';
import { checkInputFile, checkOutputFile, readInputFile, writeOutputs } from './files';
import { checkLanguage } from './language-option';
import { withProgress } from './long-work';

export interface AlignCommandOptions extends ReadOptions {
  lang: string;
  json?: boolean;
  out?: string;
}

/** Aligns with a progress bar, and refuses a transcript that is another recording's. */
export function alignOrRefuse(
  content: Content,
  recording: string,
  language: string,
): Promise<Alignment> {
  return aboutFile(recording, async () => {
    await checkInputFile(recording);
    const alignment = await withProgress((work) =>
      alignHere({ content, file: recording, language }, work),
    );
    if (!alignment.fits)
      throw new InputError(
        'The transcript does not belong to this recording: its words cannot be heard in it. Check both files, and the language.',
      );
    return alignment;
  });
}

export async function runAlign(
  transcript: string,
  recording: string,
  options: AlignCommandOptions,
): Promise<void> {
  const { lang, json, out } = options;
  checkLanguage(lang);
  const format = WORD_TIER_FORMATS.find((each) => `.${each}` === extensionOf(out ?? ''));
  if (out !== undefined && !format)
    throw new InputError(
      `${out}: A word tier is written as .TextGrid, .eaf or .vtt. End the name so.`,
    );
  const content = await readSource(transcript, await readInputFile(transcript), options);
  if (out) await checkOutputFile(out, transcript);
  const typed = typedWords(content);
  if (typed.every(({ kind }) => kind === 'mark'))
    throw new InputError(`${transcript}: It has no spoken words.`);

  const alignment = await alignOrRefuse(content, recording, lang);
  // A file has no corrections, so its typed words and their times come in the same order.
  const words = typed.flatMap(({ text, kind, segmentId }, at) => {
    const { time, sure } = alignment.words[at]!;
    return kind === 'mark'
      ? []
      : { text, time, sure, speaker: indexOf(content).get(segmentId)!.speaker };
  });
  const found = words.flatMap(({ text, time, speaker }) =>
    time ? { text, speaker, ...time } : [],
  );
  if (out && format) {
    const { duration } = await inspectRecording(recording);
    const bytes = Buffer.from(writeWordTier(format, found, duration));
    await writeOutputs([{ path: out, bytes }], [transcript, recording]);
  }

  const { untyped, offset } = alignment;
  if (json) {
    const listed = words.map(({ text, time, sure }) => ({
      text,
      start: time?.start ?? null,
      end: time?.end ?? null,
      sure,
    }));
    console.log(JSON.stringify({ words: listed, untyped, offset }));
  } else if (!out) {
    for (const { text, time, sure } of words)
      console.log(
        [
          time?.start.toFixed(2) ?? '',
          time?.end.toFixed(2) ?? '',
          sure ? 'sure' : 'unsure',
          text,
        ].join('\t'),
      );
  }
  const sure = words.filter((word) => word.sure).length;
  console.error(
    `${counted(words.length, 'word')}: ${sure} sure, ${found.length - sure} unsure, ${words.length - found.length} not found. ` +
      `${counted(untyped.length, 'stretch', 'stretches')} of sound that nobody typed.`,
  );
  if (offset) console.error(`The transcript's time 0 lies at ${offset} s of the recording.`);
  if (out && !json) console.log(`Wrote ${out}.`);
}
