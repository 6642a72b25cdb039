import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import useSWR from 'swr';
import type { ProjectView } from '@/lib/model/api';
import { groupBy } from '@/lib/model/group-by';
import { type HoursRow, type Phase, PHASES } from '@/lib/model/progress';
import { sum } from '@/lib/model/sum';
import { dayAfter } from '@/lib/progress/days';
import { capitalised } from '@/lib/text/words';
import { type ApiError, request } from '../api/client';
import { Loaded } from '../api/loaded';
import { aheadMinutes, formatDay } from '../progress/due';
import { sendMinutes } from '../progress/minutes';
import { useUser } from '../sign-in/session';
import { Button, IconButton } from '../ui/button';
import { EmptyState, Notice } from '../ui/feedback';
import { Row, Section, Spacer, Stack } from '../ui/layout';
import { useTask } from '../ui/use-task';
import { Chart } from './chart';
import { Download } from './download';
import { HoursDialog } from './hours-dialog';
import { type Column, Table } from './table';
import { formatHours } from './wording';

interface Total {
  id: string;
  name: string;
  rows: HoursRow[];
}

function hoursIn(rows: readonly HoursRow[], phase?: Phase): number {
  return sum(rows, (row) => (!phase || row.phase === phase ? row.minutes : 0)) / 60;
}

const TOTAL_COLUMNS: Column<Total>[] = [
  { title: 'Person', cell: ({ name }) => name },
  ...[...PHASES, undefined].map((phase): Column<Total> => ({
    title: capitalised(phase ?? 'in all'),
    number: ({ rows }) => hoursIn(rows, phase),
    cell: ({ rows }) =>
      hoursIn(rows, phase) > 0 ? (
        formatHours(hoursIn(rows, phase))
      ) : (
        <span className="muted">–</span>
      ),
  })),
];

function Totals({ rows }: { rows: HoursRow[] }): ReactNode {
  const people = Array.from(
    groupBy(rows, ({ person }) => person.id),
    ([id, own]) => ({ id, name: own[0]!.person.name, rows: own }),
  );
  const byDay = groupBy(rows.toReversed(), ({ day }) => day);
  const days = [dayAfter(rows.at(-1)!.day, -1), ...byDay.keys()];
  let total = 0;
  const values = days.map((day) => (total += hoursIn(byDay.get(day) ?? [])));
  return (
    <>
      <Table
        label="Hours by person and phase"
        columns={TOTAL_COLUMNS}
        rows={people.length > 1 ? [...people, { id: '', name: 'Everybody', rows }] : people}
        keyOf={({ id }) => id}
      />
      <Chart
        label="Hours worked, over time"
        days={days}
        series={[{ title: 'Hours so far', values }]}
        format={formatHours}
      />
    </>
  );
}

export function Hours({ project }: { project: ProjectView }): ReactNode {
  const user = useUser();
  const path = `/projects/${project.id}/hours`;
  const answer = useSWR<{ items: HoursRow[] }, ApiError>(
    path,
    () => sendMinutes(user.id).then(() => request('GET', `${path}?ahead=${aheadMinutes()}`)),
    { dedupingInterval: 0 },
  );
  const [adding, setAdding] = useState(false);
  const removing = useTask();
  const columns: Column<HoursRow>[] = [
    { title: 'Day', text: ({ day }) => day, cell: ({ day }) => formatDay(day) },
    { title: 'Person', text: ({ person }) => person.name, cell: ({ person }) => person.name },
    { title: 'Phase', text: ({ phase }) => phase, cell: ({ phase }) => capitalised(phase) },
    {
      title: 'Time',
      number: ({ minutes }) => minutes,
      cell: ({ minutes }) => formatHours(minutes / 60),
    },
    {
      title: 'Source',
      cell: ({ entry, person, day }) => (
        <Row>
          {entry ? `By hand${entry.note && `: ${entry.note}`}` : 'Active time'}
          <Spacer />
          {entry && person.id === user.id && (
            <IconButton
              icon={Trash2}
              label={`Remove the entry of ${formatDay(day)}`}
              onClick={() =>
                removing.run(() =>
                  request('DELETE', `${path}/${entry.id}`).then(() => answer.mutate()),
                )
              }
            />
          )}
        </Row>
      ),
    },
  ];
  return (
    <Stack gap={4}>
      <Row>
        <Button variant="primary" onClick={() => setAdding(true)}>
          <Plus /> Add hours…
        </Button>
        <Spacer />
        <Download path={path} />
      </Row>
      <p className="muted">
        Sotto notes each minute in which you press a key, click or scroll in this project, also
        offline, with its phase and nothing else. Pauses of up to two minutes count. You see what is
        recorded of you, and managers see the same of everybody.
      </p>
      <Notice tone="error">{removing.error}</Notice>
      <Loaded from={answer}>
        {({ items }) =>
          items.length > 0 ? (
            <>
              <Totals rows={items} />
              <Section title="Day by day">
                <Table
                  label="Hours by day"
                  columns={columns}
                  rows={items}
                  keyOf={({ entry, person, day, phase }) => entry?.id ?? person.id + day + phase}
                />
              </Section>
            </>
          ) : (
            <EmptyState title="No hours yet">
              Open a document, or add work done elsewhere.
            </EmptyState>
          )
        }
      </Loaded>
      {adding && (
        <HoursDialog path={path} onAdded={() => answer.mutate()} onClose={() => setAdding(false)} />
      )}
    </Stack>
  );
}
