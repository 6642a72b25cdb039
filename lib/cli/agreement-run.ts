import fs from 'node:fs/promises';
import { measureAgreement, type Agreement } from '@/lib/agreement';
import type { Figures } from '@/lib/agreement/figure';
import { agreementInputSchema } from '@/lib/agreement/input';
import { renderAgreementReport } from '@/lib/agreement/report';
import {
  formatFigure,
  GROUP_MEASURES,
  namesOf,
  PAIR_MEASURES,
  scopeOf,
  type Wording,
} from '@/lib/agreement/wording';
import { withDraft } from '@/lib/system/draft';
import { readJsonFile } from './json-file';
import { checkOutputFile } from './long-work';

export interface AgreementOptions {
  json?: boolean;
  html?: string;
  independent?: boolean;
}

export async function runAgreement(file: string, options: AgreementOptions): Promise<void> {
  const agreement = measureAgreement(await readJsonFile(file, agreementInputSchema));
  if (options.html) {
    await checkOutputFile(options.html, file);
    const page = renderAgreementReport(agreement, { independent: options.independent ?? false });
    await withDraft(options.html, (draft) => fs.writeFile(draft, page));
  }
  console.log(options.json ? JSON.stringify(agreement, null, 2) : asText(agreement));
}

function asText(agreement: Agreement): string {
  const { pairs, byCategory, byDocument } = agreement;
  return [
    scopeOf(agreement),
    table('', GROUP_MEASURES, [['Overall', agreement]]),
    table(
      'Pair',
      PAIR_MEASURES,
      pairs.map((pair) => [pair.annotators.join(' and '), pair]),
    ),
    table(
      'Category',
      GROUP_MEASURES,
      byCategory.map((scores) => [scores.category, scores]),
    ),
    table(
      'Document',
      GROUP_MEASURES,
      byDocument.map((scores) => [scores.id, scores]),
    ),
  ]
    .filter(Boolean)
    .join('\n\n');
}

const COLUMN_WIDTH = 13;

function table<Name extends string>(
  heading: string,
  measures: Wording<Name>,
  rows: [string, Figures<NoInfer<Name>>][],
): string {
  if (rows.length === 0) return '';
  const names = namesOf(measures);
  const width = rows.reduce((widest, [label]) => Math.max(widest, label.length), heading.length);
  // Control characters in a name would be commands to the terminal.
  const line = (label: string, cells: string[]) =>
    label.replace(/\p{Cc}/gu, ' ').padEnd(width) +
    cells.map((cell) => cell.padStart(COLUMN_WIDTH)).join('');
  const body = rows.map(([label, figures]) => {
    const values = names.map((name): number | null => figures[name]);
    const cells = values.map((value) => (value === null ? 'undefined' : formatFigure(value)));
    return [line(label, cells), ...new Set(Object.values(figures.reasons))].join('  ');
  });
  return [
    line(
      heading,
      names.map((name) => measures[name].title),
    ),
    ...body,
  ].join('\n');
}
