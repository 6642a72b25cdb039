// Writes the model's features and its training examples into a folder, for train.py.
import fs from 'node:fs';
import path from 'node:path';
import { create as createRandom, real53 } from 'lib0/prng';
import { loadLexicon, type Lexicon } from '@/lib/detect/lexicon';
import {
  createEncoder,
  SLOTS,
  SPELLING_SLOTS,
  type Encoder,
  type FeatureIds,
} from '@/lib/detect/model/features';
import { tokensOf } from '@/lib/detect/words/tokens';
import { usageOf } from '@/lib/detect/words/usage';
import { languageFor, LANGUAGES } from '@/lib/languages';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { augment } from './augment';
import { CORPORA, documentsOf } from './corpora';
import { labelledTokens, LABELS, type Example, type Labelled } from './labels';
import { poolsOf, type Pools } from './pools';

const SEED = 2026;
/** A feature is learnt if this many documents have it, or for spelling this many. */
const MIN_DOCUMENTS = 3;
const MIN_SPELLING_DOCUMENTS = 8;
const EXCERPT_SHARE = 0.25;
const EXCERPT_TOKENS = 30;

const [folder = 'training/work', passes = '8'] = process.argv.slice(2);
const generator = createRandom(SEED);
const random = (): number => real53(generator);
const lexicons = new Map<string, Lexicon>();
for (const { tag } of LANGUAGES.filter(({ isInModel }) => isInModel))
  lexicons.set(tag, await loadLexicon(tag, loadAssetFromDisk));

function examplesOf(part: 'training' | 'held-out'): Example[] {
  return CORPORA.flatMap((corpus) =>
    documentsOf(corpus, part).map((document) => ({
      corpus,
      tokens: labelledTokens(document, corpus, lexicons.get(corpus.language)!),
    })),
  );
}

function encodersFor(idOf: FeatureIds): Map<string, Encoder> {
  return new Map(
    Array.from(lexicons, ([language, lexicon]) => [language, createEncoder(lexicon, idOf)]),
  );
}

/** A row for each token: its feature ids, then the bits of the labels that it may have. */
function rowsOf(
  { corpus, tokens: labelled }: Example,
  encoders: Map<string, Encoder>,
): Uint16Array {
  let text = '';
  const starts = labelled.map(
    ({ before, text: word }) => (text += before + word).length - word.length,
  );
  const tokens = tokensOf(text);
  const slots = encoders.get(corpus.language)!(
    tokens,
    usageOf(tokens, languageFor(corpus.language)),
  );
  const rows = new Uint16Array(tokens.length * (SLOTS + 1));
  let source = 0;
  tokens.forEach(({ start }, at) => {
    while (starts[source + 1]! <= start) source++;
    rows.set(slots.subarray(at * SLOTS, (at + 1) * SLOTS), at * (SLOTS + 1));
    rows[at * (SLOTS + 1) + SLOTS] = labelled[source]!.allowed;
  });
  return rows;
}

/** A short text says little about how its words are written elsewhere. */
function excerptsOf(tokens: Labelled[]): Labelled[][] {
  const excerpts: Labelled[][] = [[]];
  for (const token of tokens) {
    if (token.before.includes('\n') && excerpts.at(-1)!.length >= EXCERPT_TOKENS) excerpts.push([]);
    excerpts.at(-1)!.push(token);
  }
  return excerpts;
}

function shown(examples: Example[], pools: Pools): Example[] {
  return examples.flatMap(({ corpus, tokens }) =>
    Array.from({ length: Math.floor(corpus.weight + random()) }, () => tokens)
      .flatMap((whole) => (random() < EXCERPT_SHARE ? excerptsOf(whole) : [whole]))
      .map((each) => ({
        corpus,
        tokens: augment(each, lexicons.get(corpus.language)!, pools, random),
      })),
  );
}

/** The features that enough documents have. People's names are masked, so that none is shipped. */
function featuresOf(examples: Example[]): string[] {
  const counts = new Map<string, number>();
  for (const { corpus, tokens } of examples) {
    const own = new Set<string>();
    const collect: FeatureIds = (feature) => (own.add(feature), 0);
    const encoders = new Map([
      [corpus.language, createEncoder(lexicons.get(corpus.language)!, collect)],
    ]);
    rowsOf({ corpus, tokens }, encoders);
    const people = new Set(
      tokens.flatMap(({ name, text }) => (name === 'PERSON' ? `word ${text.toLowerCase()}` : [])),
    );
    for (const feature of own)
      if (!people.has(feature)) counts.set(feature, (counts.get(feature) ?? 0) + 1);
  }
  const frequent = [...counts].filter(
    ([feature, count]) =>
      count >= (/^(end|start) /.test(feature) ? MIN_SPELLING_DOCUMENTS : MIN_DOCUMENTS),
  );
  return ['', ...[...new Set([...frequent.map(([feature]) => feature), 'shape caseless'])].sort()];
}

const training = examplesOf('training');
const pools = await poolsOf(training, lexicons, random);
const features = featuresOf(training);
if (features.length > 2 ** 16) throw new Error(`${features.length} features do not fit 16 bits.`);
const ids = new Map(features.map((feature, id) => [feature, id]));
const encoders = encodersFor((feature) => ids.get(feature) ?? 0);

function write(name: string, examples: Example[]): void {
  const rows = examples.map((example) => new Uint8Array(rowsOf(example, encoders).buffer));
  fs.writeFileSync(path.join(folder, `${name}.bin`), Buffer.concat(rows));
  console.log(`${name}: ${examples.length} documents`);
}

fs.mkdirSync(folder, { recursive: true });
const layout = { slots: SLOTS, spellingSlots: SPELLING_SLOTS, labels: LABELS, features };
fs.writeFileSync(path.join(folder, 'layout.json'), JSON.stringify(layout));
console.log(`${features.length} features`);
write('held-out', examplesOf('held-out'));
for (let pass = 0; pass < Number(passes); pass++) write(`pass-${pass}`, shown(training, pools));
