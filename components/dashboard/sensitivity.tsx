import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DocumentProgress } from '@/lib/model/progress';
import { formatCount } from '@/lib/text/plural';
import { Stack } from '../ui/layout';
import { NAME_COLUMN } from './columns';
import styles from './dashboard.module.css';
import type { SectionProps } from './section-props';
import { type Column, Table } from './table';
import { formatShare } from './wording';

function shareHidden({ summary, words }: DocumentProgress): number | undefined {
  return summary && words > 0 ? Math.min(1, summary.hiddenWords / words) : undefined;
}

function flagColumn(title: string, field: 'birthDates' | 'health'): Column<DocumentProgress> {
  function cell({ summary }: DocumentProgress): ReactNode {
    const { hidden = 0, visible = 0 } = summary?.[field] ?? {};
    if (hidden + visible === 0)
      return <span className="muted">{summary ? 'none found' : '–'}</span>;
    return (
      <>
        {hidden > 0 && <div>{hidden} hidden</div>}
        {visible > 0 && (
          <div className={styles.alarm}>
            <TriangleAlert /> {visible} not hidden
          </div>
        )}
      </>
    );
  }
  return {
    title,
    cell,
    number: ({ summary }) => summary && summary[field].hidden + summary[field].visible,
  };
}

const COLUMNS: Column<DocumentProgress>[] = [
  NAME_COLUMN,
  {
    title: 'Words hidden',
    number: shareHidden,
    cell(row) {
      const share = shareHidden(row);
      return share === undefined ? <span className="muted">–</span> : formatShare(share, 1);
    },
  },
  flagColumn('Dates of birth', 'birthDates'),
  flagColumn('Health details', 'health'),
  {
    title: 'Hidden mentions',
    cell: ({ summary }) => (
      <ul className={styles.categories}>
        {Object.entries(summary?.categories ?? {})
          .sort((a, b) => b[1] - a[1])
          .map(([category, count]) => (
            <li key={category} data-category={category}>
              {category} <strong>{formatCount(count)}</strong>
            </li>
          ))}
      </ul>
    ),
  },
];

export function Sensitivity({ view }: SectionProps): ReactNode {
  const exposed = ({ summary }: DocumentProgress): number =>
    summary ? summary.birthDates.visible + summary.health.visible : 0;
  const rows = view.documents.toSorted(
    (a, b) => exposed(b) - exposed(a) || (shareHidden(b) ?? 0) - (shareHidden(a) ?? 0),
  );
  return (
    <Stack>
      <p className="muted">
        A date counts as one of birth where a word such as “born” stands near it. “Not hidden” is
        what was proposed or kept and would be in an export. What nobody noticed is not counted.
      </p>
      <Table label="Sensitivity" columns={COLUMNS} rows={rows} keyOf={({ id }) => id} />
    </Stack>
  );
}
