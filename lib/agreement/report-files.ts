import { csvFile } from '@/lib/formats/tables/write';
import type { Agreement, Report } from '.';
import { furtherFigureRowsOf, type FigureRow, figureRowsOf } from './figure-rows';
import { renderReportPage } from './report';
import type { Scores } from './text';
import { GROUP_MEASURES, PAIR_MEASURES } from './wording';

type Row = (string | number)[];

const HEADINGS = ['basis', 'scope', 'name', 'pair', 'measure', 'value', 'low', 'high', 'note'];

function rowsOf(agreement: Agreement): Row[] {
  const { basis, byCategory, byDocument, confusion, unseen } = agreement;
  const rows = (
    scope: string,
    name: string,
    pair: string,
    figures: Omit<FigureRow, 'title' | 'meaning'>[],
  ): Row[] =>
    figures.map(({ name: measure, value, interval = ['', ''], reason = '' }) => {
      return [basis, scope, name, pair, measure, value ?? '', ...interval, reason];
    });
  const scoreRows = (scope: string, name: string, scores: Scores): Row[] => [
    ...rows(scope, name, '', figureRowsOf(GROUP_MEASURES, scores)),
    ...scores.pairs.flatMap((pair) =>
      rows(scope, name, pair.annotators.join(' and '), figureRowsOf(PAIR_MEASURES, pair)),
    ),
  ];
  const names = confusion.categories.map((category) => category ?? 'unmarked');
  return [
    ...scoreRows('overall', '', agreement),
    ...rows('overall', '', '', [
      ...furtherFigureRowsOf(agreement),
      {
        name: 'unseen.missedByAll',
        value: unseen.missedByAll,
        reason: unseen.reasons.missedByAll ?? 'A lower bound.',
      },
    ]),
    ...byCategory.flatMap((scores) => scoreRows('category', scores.category, scores)),
    ...byDocument.flatMap((scores) => scoreRows('document', scores.id, scores)),
    ...confusion.words.flatMap((counts, x) =>
      counts
        .slice(0, x + 1)
        .flatMap((value, y) =>
          rows('confusion', `${names[x]} and ${names[y]}`, '', [{ name: 'words', value }]),
        ),
    ),
  ];
}

/** One figure a row. */
function reportCsv(report: Report): Uint8Array {
  const methods = report.methods.flatMap(({ kind, name, ...counts }) =>
    Object.entries(counts).map(([measure, value]) => [
      '',
      kind,
      name,
      '',
      measure,
      value,
      '',
      '',
      '',
    ]),
  );
  return csvFile([HEADINGS, ...[report, ...report.others].flatMap(rowsOf), ...methods]);
}

/** The forms of the report, by their files' endings. */
export const REPORT_FORMATS = {
  html: { type: 'text/html; charset=utf-8', write: renderReportPage },
  csv: { type: 'text/csv; charset=utf-8', write: reportCsv },
  json: {
    type: 'application/json',
    write: (report: Report): string => `${JSON.stringify(report, null, 2)}\n`,
  },
};
