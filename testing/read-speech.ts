// A public recording of read English, with the labelled times of its words.
import fs from 'node:fs';
import { parseTextGrid } from '@/lib/formats/textgrid/parse';
import { wavOf } from './recordings';
import { sharedData } from './shared-data';

export function readSpeech(clip = 'LJ050-0277') {
  const file = sharedData(`media/audio/${clip}.wav`);
  const grid = parseTextGrid(fs.readFileSync(sharedData(`media/audio/${clip}.TextGrid`)));
  const words = grid.tiers[0].items.filter((item) => item.text);
  return {
    ...{ file, words },
    text: words.map((word) => word.text).join(' '),
    /** A long word in the middle, which stands in for a name. */
    name: words.find((word) => word.text === 'agencies'),
    wav: (filters?: string) => wavOf(file, filters),
  };
}
