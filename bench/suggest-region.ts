// How often a suggested region holds its word, on public recordings whose words have times.
import fs from 'node:fs';
import { computePeaks } from '@/lib/audio/io/peaks';
import { suggestRegion } from '@/lib/audio/suggest-region';
import { parseTextGrid } from '@/lib/formats/textgrid/parse';
import { contains } from '@/lib/model/range';
import { sharedPath } from './measure';

const CLIPS = ['LJ050-0269', 'LJ050-0277', 'acoustic_corpus', 'bobby', 'mary'];
/** A long recording is cut into utterances at pauses of this length. */
const PAUSE_SECONDS = 0.5;
const NO_WORD = /^(|sp|sil|<.*>)$/;

for (const clip of CLIPS) {
  const totals = { words: 0, held: 0, suggestedSeconds: 0, utteranceSeconds: 0 };
  const file = sharedPath(`data/media/audio/${clip}`);
  const peaks = await computePeaks(`${file}.wav`);
  const { tiers } = parseTextGrid(fs.readFileSync(`${file}.TextGrid`));
  const words = tiers
    .find(({ name }) => /word/i.test(name))!
    .items.filter(({ text }) => !NO_WORD.test(text.trim()));
  const utterances: (typeof words)[] = [];
  words.forEach((word, at) => {
    if (at === 0 || word.start - words[at - 1]!.end > PAUSE_SECONDS) utterances.push([]);
    utterances.at(-1)!.push(word);
  });
  for (const utterance of utterances) {
    const text = utterance.map((word) => word.text).join(' ');
    const time = { start: utterance[0]!.start, end: utterance.at(-1)!.end };
    let start = 0;
    for (const word of utterance) {
      const region = suggestRegion(text, { start, end: start + word.text.length }, time, peaks);
      start += word.text.length + 1;
      totals.words++;
      totals.held += Number(contains(region, word));
      totals.suggestedSeconds += region.end - region.start;
      totals.utteranceSeconds += time.end - time.start;
    }
  }
  const mean = (seconds: number): string => `${(seconds / totals.words).toFixed(2)} s`;
  console.log(
    `${clip}: ${totals.held} of ${totals.words} words lie wholly in their region, which lasts ${mean(totals.suggestedSeconds)} of ${mean(totals.utteranceSeconds)}.`,
  );
}
