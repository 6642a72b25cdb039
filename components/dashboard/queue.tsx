import { Gavel } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DocumentProgress } from '@/lib/model/progress';
import { adjudicationAddress, byRisk } from '../progress/to-adjudicate';
import { LinkButton } from '../ui/button';
import { EmptyState, Notice } from '../ui/feedback';
import { Stack } from '../ui/layout';
import { NAME_COLUMN, STAGE_COLUMN } from './columns';
import type { SectionProps } from './section-props';
import { type Column, countColumn, Table } from './table';

const COLUMNS: Column<DocumentProgress>[] = [
  NAME_COLUMN,
  STAGE_COLUMN,
  countColumn('Disagreements', ({ summary }) => summary?.disagreements),
];

const START_COLUMN: Column<DocumentProgress> = {
  title: 'Queue',
  cell: ({ id, fileName }) => (
    <LinkButton href={adjudicationAddress(id)} aria-label={`Adjudicate ${fileName}`}>
      <Gavel /> Adjudicate
    </LinkButton>
  ),
};

export function Queue({ project, view }: SectionProps): ReactNode {
  const rows = byRisk(view.documents);
  const mayRule = project.can.includes('ruling.write');
  if (rows.length === 0) {
    return (
      <EmptyState title={view.counting > 0 ? 'Comparing…' : 'No open disagreement'}>
        Documents appear here where people’s decisions differ.
      </EmptyState>
    );
  }
  return (
    <Stack>
      <p className="muted">
        The riskiest come first. Until a ruling, what anybody hid stays hidden. The exception is a
        repeat of a name that one person took for hidden and another kept: it is not hidden now.
      </p>
      <Notice>{!mayRule && 'Ruling needs the role of adjudicator.'}</Notice>
      <Table
        label="Documents to adjudicate"
        columns={mayRule ? [...COLUMNS, START_COLUMN] : COLUMNS}
        rows={rows}
        keyOf={({ id }) => id}
      />
    </Stack>
  );
}
