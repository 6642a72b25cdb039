import { z } from 'zod';
import type { Eagerness } from '@/lib/detect/eagerness';
import { extensionOf, readSource } from '@/lib/formats';
import { decodeText } from '@/lib/formats/encoding';
import type { ReadOptions } from '@/lib/formats/format';
import { readNameList } from '@/lib/formats/name-list';
import { aboutFile } from '@/lib/model/errors';
import type { Segment } from '@/lib/model/segment';
import { assetLoaderFor } from '@/lib/system/assets';
import {
  completeDetector,
  proposalsBySegment,
  type QuotedProposal,
} from '@/lib/unattended/propose';
import { readInputFile } from './files';
import { parseJsonLines } from './json-lines';
import { checkLanguage } from './language-option';
import { grammarSettings } from './pack-option';

export interface DetectCommandOptions extends ReadOptions {
  lang: string;
  names?: string;
  json?: boolean;
  eagerness?: Eagerness;
  model?: string;
  pack?: string;
  data: string;
}

/** A segment, with what is printed about it beside its mentions. */
interface Item {
  segment: Segment;
  head: { id: string | number };
}

const lineSchema = z.object(
  {
    id: z.union([z.string(), z.number()], '"id" must be a string or a number.'),
    text: z.string('"text" must be a string.'),
  },
  'A line must be an object with "id" and "text".',
);

/** Each line of a .jsonl file is a document. Any other file is one. */
async function readDocuments(file: string, options: ReadOptions): Promise<Item[][]> {
  const bytes = await readInputFile(file);
  if (extensionOf(file) === '.jsonl') {
    const lines = await aboutFile(file, () =>
      parseJsonLines(decodeText(bytes, options).text, lineSchema),
    );
    return lines.map(({ id, text }) => [
      { head: { id }, segment: { id: 'text', tier: 'Text', text } },
    ]);
  }
  const { segments, notices } = await readSource(file, bytes, options);
  for (const notice of notices) console.error(`${file}: ${notice}`);
  return [
    segments.map((segment) => {
      const { id, tier, text, hidden } = segment;
      return { segment, head: { id, tier, text, hidden } };
    }),
  ];
}

function linesFor({ head }: Item, mentions: readonly QuotedProposal[], json?: boolean): string[] {
  if (json) return [JSON.stringify({ ...head, mentions })];
  return mentions.map(({ start, end, text, category, score, reasons }) =>
    [head.id, `${start}-${end}`, category, score.toFixed(2), text, reasons.join('; ')]
      // Control characters in a user's text would be commands to the terminal.
      .map((cell) => String(cell).replace(/\p{Cc}/gu, ' '))
      .join('\t'),
  );
}

export async function runDetect(file: string, options: DetectCommandOptions): Promise<void> {
  const { lang: language, eagerness, model } = options;
  checkLanguage(language);
  const documents = await readDocuments(file, options);
  const names = options.names
    ? await readNameList(options.names, await readInputFile(options.names), options)
    : [];
  const grammar = await grammarSettings(
    language,
    documents.flat().map(({ segment }) => segment),
    options.pack,
  );
  const detector = await completeDetector(
    { language, names, eagerness, model, ...grammar },
    assetLoaderFor(options.data),
  );
  for (const notice of detector.notices) console.error(notice);

  const lines: string[][] = [];
  for (const items of documents) {
    const mentions = await proposalsBySegment(
      detector,
      items.map(({ segment }) => segment),
    );
    for (const [at, item] of items.entries())
      lines.push(linesFor(item, mentions[at]!, options.json));
  }
  const output = lines.flat();
  if (output.length > 0) console.log(output.join('\n'));
  else console.error(`${file}: Nothing is proposed.`);
}
