// How many names are found in the documents that the model never saw, and at what precision.
//   npx tsx bench/detect-quality.ts [--lower] [--no-model] [--eagerness E] [--errors MEASURE] [CORPUS…]
import { parseArgs } from 'node:util';
import { z } from 'zod';
import { createDetector } from '@/lib/detect';
import { EAGERNESS } from '@/lib/detect/eagerness';
import { modelRecogniser } from '@/lib/detect/model';
import { RECOGNISERS } from '@/lib/detect/registry';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { CORPORA, type Corpus, documentsOf } from '@/training/corpora';
import { outcomesOf, type Measure, type Outcome } from './detect-scoring';

const MEASURES: Measure[] = ['persons', 'places', 'precision', 'direct', 'quasi'];
/** Corpora in languages that the model does not know. Their patterns were written with `train` in view. */
const WITHOUT_MODEL: Corpus[] = [
  {
    name: 'es-echr',
    language: 'es',
    weight: 0,
    labelsOthers: true,
    isHeldOut: (file) => file !== 'train',
  },
];
const CONTEXT_CHARACTERS = 35;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    lower: { type: 'boolean' },
    'no-model': { type: 'boolean' },
    eagerness: { type: 'string' },
    errors: { type: 'string' },
  },
});
const eagerness = z.enum(EAGERNESS).optional().parse(values.eagerness);
const factories = RECOGNISERS.filter((each) => !values['no-model'] || each !== modelRecogniser);

/** Like speech-to-text output: no capitals and no punctuation, but the same offsets. */
function asRecognisedSpeech(text: string): string {
  return text
    .replace(/\p{Lu}/gu, (letter) => letter.toLowerCase().slice(0, letter.length))
    .replace(/[.,;:!?"“”«»()]/g, ' ');
}

function share(outcomes: Outcome[], measure: Measure): string {
  const own = outcomes.filter((outcome) => outcome.measure === measure);
  const right = own.filter(({ isRight }) => isRight).length;
  return own.length > 0 ? `${((100 * right) / own.length).toFixed(1)}% of ${own.length}` : '';
}

function printError(text: string, { start, end }: Outcome): void {
  const before = text.slice(Math.max(0, start - CONTEXT_CHARACTERS), start);
  const line = `${before}[${text.slice(start, end)}]${text.slice(end, end + CONTEXT_CHARACTERS)}`;
  console.log(`  ${line.replaceAll('\n', '¶')}`);
}

console.log(`| corpus | ${MEASURES.join(' | ')} |`);
for (const corpus of [...CORPORA, ...WITHOUT_MODEL]) {
  const documents = documentsOf(corpus, 'held-out');
  if (documents.length === 0 || (positionals.length > 0 && !positionals.includes(corpus.name)))
    continue;
  const detector = await createDetector(
    { language: corpus.language, names: [], eagerness },
    loadAssetFromDisk,
    factories,
  );
  if (detector.failures.length > 0) throw new Error(detector.failures.join(' '));
  const outcomes: Outcome[] = [];
  for (const document of documents) {
    const text = values.lower ? asRecognisedSpeech(document.text) : document.text;
    const proposals = await detector.detect([{ id: 'text', tier: 'Text', text }]);
    const own = outcomesOf(document, proposals, corpus.language);
    outcomes.push(...own);
    for (const each of own)
      if (!each.isRight && values.errors?.includes(each.measure)) printError(text, each);
  }
  console.log(
    `| ${corpus.name} | ${MEASURES.map((measure) => share(outcomes, measure)).join(' | ')} |`,
  );
}
