import type { ReactNode } from 'react';
import { groupBy } from '@/lib/model/group-by';
import { STAGES } from '@/lib/model/progress';
import { counted } from '@/lib/text/plural';
import { isOverdue } from '../progress/due';
import { Section, Stack } from '../ui/layout';
import { Chart } from './chart';
import styles from './dashboard.module.css';
import { sum } from '@/lib/model/sum';
import { Forecast } from './forecast';
import type { SectionProps } from './section-props';
import { countColumn, Table } from './table';
import { Tiles } from './tiles';
import { STAGE_TITLES } from './wording';

const STEPS = {
  added: 'Added',
  begun: 'Begun',
  annotated: 'Annotated',
  settled: 'Settled',
} as const;

function People({ view }: SectionProps): ReactNode {
  const tasks = view.documents.flatMap(({ size, people }) =>
    people.filter(({ assigned }) => assigned).map((person) => ({ ...person, size })),
  );
  const rows = [...groupBy(tasks, ({ id }) => id).values()];
  if (rows.length === 0) return null;
  type Row = (typeof rows)[0];
  return (
    <Section title="Assigned work">
      <Table
        label="Work by person"
        rows={rows}
        keyOf={(own) => own[0]!.id}
        columns={[
          { title: 'Person', text: (own) => own[0]!.name, cell: (own) => own[0]!.name },
          countColumn<Row>('Documents', (own) => own.length),
          countColumn<Row>('Finished', (own) => own.filter(({ finished }) => finished).length),
          countColumn<Row>('Overdue', (own) => own.filter(isOverdue).length),
          countColumn<Row>('Words left', (own) =>
            sum(own, ({ finished, size }) => (finished ? 0 : size)),
          ),
        ]}
      />
    </Section>
  );
}

export function Overview(props: SectionProps): ReactNode {
  const { documents, history } = props.view;
  const byStage = groupBy(documents, ({ stage }) => stage);
  const undecided = sum(documents, ({ summary }) => summary?.undecided ?? 0);
  const disagreements = sum(documents, ({ summary }) => summary?.disagreements ?? 0);
  return (
    <Stack gap={5}>
      <Section title="Documents by stage">
        <Tiles
          tiles={STAGES.map((stage) => {
            const own = byStage.get(stage) ?? [];
            const title = (
              <span key={stage} className={styles.stage} data-stage={stage}>
                {STAGE_TITLES[stage]}
              </span>
            );
            return [
              title,
              String(own.length),
              counted(
                sum(own, ({ words }) => words),
                'word',
              ),
            ];
          })}
        />
        <p className="muted">
          {counted(undecided, 'undecided proposal')} and{' '}
          {counted(disagreements, 'open disagreement')}.
        </p>
      </Section>
      <Section title="Words over time">
        <Chart
          label="Words added, begun, annotated and settled, over time"
          days={history.map(({ day }) => day)}
          series={Object.entries(STEPS).map(([step, title]) => ({
            title,
            values: history.map((point) => point[step as keyof typeof STEPS]),
          }))}
        />
      </Section>
      <Forecast {...props} />
      <People {...props} />
    </Stack>
  );
}
