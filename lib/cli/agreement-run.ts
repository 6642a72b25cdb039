import fs from 'node:fs/promises';
import { measureAgreement, type Report } from '@/lib/agreement';
import { furtherFigureRowsOf, type FigureRow, figureRowsOf } from '@/lib/agreement/figure-rows';
import { agreementInputSchema } from '@/lib/agreement/input';
import { compareMethods } from '@/lib/agreement/methods';
import { REPORT_FORMATS } from '@/lib/agreement/report-files';
import { formatInterval } from '@/lib/agreement/report-tables';
import {
  formatFigure,
  GROUP_MEASURES,
  PAIR_MEASURES,
  scopeOf,
  unseenOf,
} from '@/lib/agreement/wording';
import { withDraft } from '@/lib/system/draft';
import { checkOutputFile } from './files';
import { readJsonFile } from './json-file';

export interface AgreementOptions {
  json?: boolean;
  html?: string;
  csv?: string;
  independent?: boolean;
}

export async function runAgreement(file: string, options: AgreementOptions): Promise<void> {
  const input = await readJsonFile(file, agreementInputSchema);
  const outputs = (['html', 'csv'] as const).flatMap((format) => {
    const path = options[format];
    return path ? { path, write: REPORT_FORMATS[format].write } : [];
  });
  for (const { path } of outputs) await checkOutputFile(path, file);
  const report: Report = {
    version: 1,
    ...measureAgreement(input, options.independent ? 'alone' : 'unknown'),
    others: [],
    methods: compareMethods(input.documents),
  };
  for (const { path, write } of outputs)
    await withDraft(path, (draft) => fs.writeFile(draft, write(report)));
  console.log(options.json ? JSON.stringify(report, null, 2) : asText(report));
}

function asText(report: Report): string {
  const { pairs, byCategory, byDocument, methods } = report;
  const overall = [
    ...figureRowsOf(GROUP_MEASURES, report),
    ...furtherFigureRowsOf(report).filter(({ value }) => value !== null),
  ];
  return [
    scopeOf(report),
    table(
      ['Overall', 'Figure', '95% interval'],
      overall.map((figure) => ({
        cells: [
          figure.title,
          cellOf(figure),
          figure.interval ? formatInterval(figure.interval) : '',
        ],
        note: figure.reason,
      })),
    ),
    figureTable(
      'Pair',
      pairs.map((pair) => [pair.annotators.join(' and '), figureRowsOf(PAIR_MEASURES, pair)]),
    ),
    figureTable(
      'Category',
      byCategory.map((scores) => [scores.category, figureRowsOf(GROUP_MEASURES, scores)]),
    ),
    figureTable(
      'Document',
      byDocument.map((scores) => [scores.id, figureRowsOf(GROUP_MEASURES, scores)]),
    ),
    table(
      ['Method', 'Hits', 'Misses', 'False alarms', 'Found alone'],
      methods.map(({ name, hits, misses, falseAlarms, alone }) => ({
        cells: [name, ...[hits, misses, falseAlarms, alone].map(String)],
      })),
    ),
    report.independent && unseenOf(report),
  ]
    .filter(Boolean)
    .join('\n\n');
}

const COLUMN_WIDTH = 17;

function cellOf({ value }: FigureRow): string {
  return value === null ? 'undefined' : formatFigure(value);
}

function figureTable(heading: string, rows: [string, FigureRow[]][]): string {
  return table(
    [heading, ...(rows[0]?.[1].map(({ title }) => title) ?? [])],
    rows.map(([label, figures]) => ({
      cells: [label, ...figures.map(cellOf)],
      note: [...new Set(figures.flatMap(({ reason }) => reason ?? []))].join('  '),
    })),
  );
}

function table(headings: string[], rows: { cells: string[]; note?: string }[]): string {
  if (rows.length === 0) return '';
  const lines = [{ cells: headings, note: '' }, ...rows];
  const width = lines.reduce((widest, { cells }) => Math.max(widest, cells[0]!.length), 0);
  return lines
    .map(({ cells: [label = '', ...cells], note = '' }) => {
      // Control characters in a name would be commands to the terminal.
      const head = label.replace(/\p{Cc}/gu, ' ').padEnd(width);
      return `${head}${cells.map((cell) => cell.padStart(COLUMN_WIDTH)).join('')}  ${note}`.trimEnd();
    })
    .join('\n');
}
