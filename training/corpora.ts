// The public corpora, and which of their documents the model never sees.
import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { packagePath } from '@/lib/system/package-root';

const FOLDER = path.join(process.env.SOTTO_SHARED ?? packagePath('../shared'), 'data/ner');

const documentSchema = z.object({
  id: z.string(),
  text: z.string(),
  spans: z.array(
    z.object({
      start: z.number(),
      end: z.number(),
      type: z.enum(['PERSON', 'PLACE', 'ORG', 'DATE', 'OTHER']),
      label: z.string().optional(),
      identifier: z.string().optional(),
    }),
  ),
});

export type LabelledDocument = z.infer<typeof documentSchema>;
export type Span = LabelledDocument['spans'][number];

export interface Corpus {
  name: string;
  language: string;
  /** How often a document is shown in one pass, on average. */
  weight: number;
  /** Whether it labels names of works, products and events. If not, they may hide among the rest. */
  labelsOthers: boolean;
  /** Set where many names have no label, so that an unlabelled capital proves nothing. */
  incomplete?: true;
  /** Titles inside its labelled names that Sotto does not list, since they could be initials. */
  shortTitle?: RegExp;
  isHeldOut(file: string, index: number): boolean;
}

const FRENCH_TITLE = /^(M|MM|Me|Mes|Mmes)$/;
const never = (): boolean => false;
const notTrain = (file: string): boolean => file !== 'train';
const halfOfDev = (file: string, index: number): boolean => file === 'dev' && index % 2 === 0;

export const CORPORA: readonly Corpus[] = [
  { name: 'en-ewt', language: 'en', weight: 1.5, labelsOthers: false, isHeldOut: halfOfDev },
  { name: 'en-gum-spoken', language: 'en', weight: 1.3, labelsOthers: true, isHeldOut: notTrain },
  { name: 'en-tab', language: 'en', weight: 0.7, labelsOthers: true, isHeldOut: notTrain },
  { name: 'en-wikigold', language: 'en', weight: 1, labelsOthers: true, isHeldOut: never },
  {
    name: 'en-btc',
    language: 'en',
    weight: 0.5,
    labelsOthers: false,
    incomplete: true,
    isHeldOut: never,
  },
  { name: 'en-wnut17', language: 'en', weight: 0.5, labelsOthers: true, isHeldOut: never },
  { name: 'de-germeval', language: 'de', weight: 1.5, labelsOthers: true, isHeldOut: halfOfDev },
  {
    name: 'fr-echr',
    language: 'fr',
    shortTitle: FRENCH_TITLE,
    weight: 1,
    labelsOthers: true,
    isHeldOut: notTrain,
  },
  {
    name: 'fr-europeana',
    language: 'fr',
    shortTitle: FRENCH_TITLE,
    weight: 0.5,
    labelsOthers: false,
    incomplete: true,
    isHeldOut: (_, index) => index % 20 === 0,
  },
  { name: 'fi-turku', language: 'fi', weight: 1, labelsOthers: true, isHeldOut: notTrain },
  { name: 'ru-factrueval', language: 'ru', weight: 1.5, labelsOthers: false, isHeldOut: halfOfDev },
];

export function documentsOf(corpus: Corpus, part: 'training' | 'held-out'): LabelledDocument[] {
  const folder = path.join(FOLDER, corpus.name);
  return fs
    .readdirSync(folder)
    .sort()
    .flatMap((file) =>
      fs
        .readFileSync(path.join(folder, file), 'utf8')
        .trim()
        .split('\n')
        .filter(
          (_, index) => corpus.isHeldOut(path.parse(file).name, index) === (part === 'held-out'),
        )
        .map((line) => documentSchema.parse(JSON.parse(line))),
    );
}
