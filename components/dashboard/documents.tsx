import { Check, UserPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type DocumentProgress, type Participant, STAGES } from '@/lib/model/progress';
import { counted } from '@/lib/text/plural';
import { fold } from '@/lib/text/words';
import { Due, isOverdue } from '../progress/due';
import { WORK_MODES, workModeOf } from '../progress/work-modes';
import { Button } from '../ui/button';
import { EmptyState } from '../ui/feedback';
import { Input, Select } from '../ui/field';
import { Row, Spacer, Stack } from '../ui/layout';
import { AssignDialog } from './assign-dialog';
import { NAME_COLUMN, STAGE_COLUMN } from './columns';
import styles from './dashboard.module.css';
import type { SectionProps } from './section-props';
import { type Column, countColumn, Table } from './table';
import { formatShare, STAGE_TITLES } from './wording';

const FILTERS: Record<string, (document: DocumentProgress) => boolean> = {
  'All documents': () => true,
  'Not assigned': ({ people }) => !people.some(({ assigned }) => assigned),
  Overdue: ({ people }) => people.some(isOverdue),
  ...Object.fromEntries(
    STAGES.map((each) => [STAGE_TITLES[each], ({ stage }: DocumentProgress) => stage === each]),
  ),
};

function Person({ person }: { person: Participant }): ReactNode {
  const { name, assigned, finished, read } = person;
  return (
    <li className={styles.person}>
      {name}
      {!assigned && <span className="muted">not assigned</span>}
      {read !== undefined && <span className="muted">{formatShare(read)} read</span>}
      {finished && <Check role="img" aria-label="finished" />}
      <Due {...person} />
    </li>
  );
}

const COLUMNS: Column<DocumentProgress>[] = [
  {
    ...NAME_COLUMN,
    cell: (row) => (
      <>
        {NAME_COLUMN.cell(row)}
        <div className="muted small">{WORK_MODES[workModeOf(row)].title}</div>
      </>
    ),
  },
  countColumn('Words', ({ words }) => words),
  STAGE_COLUMN,
  {
    title: 'People',
    text: ({ people }) => people.map(({ name }) => name).join(),
    cell: ({ people }) => (
      <ul>
        {people.map((person) => (
          <Person key={person.id} person={person} />
        ))}
      </ul>
    ),
  },
  countColumn('Undecided', ({ summary }) => summary?.undecided),
  countColumn('Disagreements', ({ summary }) => summary?.disagreements),
];

export function Documents(props: SectionProps): ReactNode {
  const { project, view } = props;
  const [filter, setFilter] = useState('All documents');
  const [query, setQuery] = useState('');
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [assigning, setAssigning] = useState<DocumentProgress[]>();
  const mayAssign = project.can.includes('progress.manage');
  const matches = ({ fileName, people }: DocumentProgress): boolean =>
    [fileName, ...people.map(({ name }) => name)].some((text) =>
      fold(text).includes(fold(query.trim())),
    );
  const rows = view.documents.filter((each) => FILTERS[filter]!(each) && matches(each));
  const chosen = rows.filter(({ id }) => ticked.has(id));
  const unassigned = rows.filter(FILTERS['Not assigned']!);
  const target = chosen.length > 0 ? chosen : unassigned;

  function tickBox(label: string, documents: readonly DocumentProgress[]): ReactNode {
    const ids = new Set(documents.map(({ id }) => id));
    return (
      <input
        type="checkbox"
        aria-label={label}
        checked={documents.every(({ id }) => ticked.has(id))}
        onChange={({ target: box }) =>
          setTicked(
            new Set(box.checked ? [...ticked, ...ids] : [...ticked].filter((id) => !ids.has(id))),
          )
        }
      />
    );
  }
  const ticking: Column<DocumentProgress> = {
    title: 'Chosen',
    head: tickBox(`Choose all ${rows.length}`, rows),
    cell: (row) => tickBox(`Choose ${row.fileName}`, [row]),
  };
  return (
    <Stack>
      <Row>
        <Input
          type="search"
          aria-label="Find a document or person"
          placeholder="Document or person"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <Select aria-label="Show" value={filter} onChange={({ target }) => setFilter(target.value)}>
          {Object.keys(FILTERS).map((title) => (
            <option key={title}>{title}</option>
          ))}
        </Select>
        <Spacer />
        {mayAssign && (
          <Button
            variant="primary"
            disabled={target.length === 0}
            onClick={() => setAssigning(target)}
          >
            <UserPlus />
            {target.length === 0
              ? 'Tick documents to reassign'
              : `Assign ${counted(target.length, chosen.length > 0 ? 'ticked document' : 'unassigned document')}…`}
          </Button>
        )}
      </Row>
      {rows.length > 0 ? (
        <Table
          label="Documents"
          columns={mayAssign ? [ticking, ...COLUMNS] : COLUMNS}
          rows={rows}
          keyOf={({ id }) => id}
        />
      ) : (
        <EmptyState title="No document fits">Change the search or the filter.</EmptyState>
      )}
      {assigning && (
        <AssignDialog
          {...props}
          documents={assigning}
          onClose={(assigned) => {
            if (assigned) setTicked(new Set());
            setAssigning(undefined);
          }}
        />
      )}
    </Stack>
  );
}
