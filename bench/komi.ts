// How many of the proper nouns in the spoken Komi treebank are proposed, and how much else.
import fs from 'node:fs';
import { createDetector } from '@/lib/detect';
import { overlaps } from '@/lib/model/range';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { sharedPath } from './measure';

const NAMES = ['person', 'place', 'organisation'];
const treebank = fs.readFileSync(sharedPath('data/komi/kpv_ikdp-ud-test.conllu'), 'utf8');
const sentences = treebank
  .trim()
  .split('\n\n')
  .map((block, at) => {
    const text = /^# text = (.*)$/m.exec(block)![1]!;
    let end = 0;
    const words = Array.from(block.matchAll(/^\d+\t([^\t]+)\t[^\t]*\t(\w+)/gm), ([, form, tag]) => {
      const start = Math.max(end, text.indexOf(form!, end));
      return { start, end: (end = start + form!.length), form, tag };
    });
    return {
      id: String(at),
      tier: 'Text',
      text,
      tagged: words.filter(({ tag }) => tag !== 'PUNCT'),
    };
  });

const detector = await createDetector({ language: 'kpv', names: [] }, loadAssetFromDisk);
const proposals = (await detector.detect(sentences)).filter(({ category }) =>
  NAMES.includes(category),
);
const words = sentences.flatMap(({ id, tagged }) =>
  tagged.map((word) => ({
    ...word,
    proposed: proposals.some((each) => each.segmentId === id && overlaps(each, word)),
  })),
);
const list = (isName: boolean, proposed: boolean): string => {
  const some = words.filter(
    (word) => (word.tag === 'PROPN') === isName && word.proposed === proposed,
  );
  return `${some.length}: ${some.map(({ form }) => form).join(' ')}`;
};
console.log(
  `${words.length} words\nFound ${list(true, true)}\nMissed ${list(true, false)}\nOther words proposed ${list(false, true)}`,
);
