'use client';

import { useSearchParams } from 'next/navigation';
import type { ComponentType, ReactNode } from 'react';
import type { ProjectView } from '@/lib/model/api';
import type { DashboardView } from '@/lib/model/progress';
import type { Action } from '@/lib/model/role';
import { counted } from '@/lib/text/plural';
import { useApi } from '../api/client';
import { type Answer, Loaded } from '../api/loaded';
import { useDashboard } from '../progress/use-dashboard';
import { Page } from '../shell/top-bar';
import { EmptyState, Notice, Progress } from '../ui/feedback';
import { Stack } from '../ui/layout';
import { Tabs } from '../ui/tabs';
import { Agreement } from './agreement';
import { AuditLog } from './audit-log';
import { Diary } from './diary';
import { Documents } from './documents';
import { Hours } from './hours';
import { Overview } from './overview';
import { Queue } from './queue';
import type { SectionProps } from './section-props';
import { Sensitivity } from './sensitivity';

type Tab = { title: string; needs: Action } & (
  { Counts: ComponentType<SectionProps> } | { Part: ComponentType<{ project: ProjectView }> }
);

const TABS: Record<string, Tab> = {
  overview: { title: 'Overview', needs: 'progress.view', Counts: Overview },
  documents: { title: 'Documents', needs: 'progress.view', Counts: Documents },
  agreement: { title: 'Agreement', needs: 'progress.view', Counts: Agreement },
  adjudication: { title: 'Adjudication', needs: 'progress.view', Counts: Queue },
  sensitivity: { title: 'Sensitivity', needs: 'progress.view', Counts: Sensitivity },
  hours: { title: 'Hours', needs: 'document.read', Part: Hours },
  diary: { title: 'Diary', needs: 'comment.write', Part: Diary },
  audit: { title: 'Audit log', needs: 'progress.manage', Part: AuditLog },
};

interface Shown {
  project: ProjectView;
  counts: Answer<DashboardView>;
}

function WithCounts({
  project,
  counts: answer,
  Counts,
}: Shown & { Counts: ComponentType<SectionProps> }): ReactNode {
  return (
    <Loaded from={answer}>
      {(view) => {
        const { documents, counting } = view;
        if (documents.length === 0)
          return <EmptyState title="No documents yet">Add some on the project’s page.</EmptyState>;
        const closed = documents.filter(({ stage }) => !stage).length;
        const failed = documents.filter(({ error }) => error).length;
        return (
          <>
            <Notice tone="error">
              {answer.error && `These figures are not up to date. ${answer.error.message}`}
            </Notice>
            <Notice tone="error">
              {failed > 0 &&
                `${counted(failed, 'document')} could not be counted. The list of documents says why.`}
            </Notice>
            <Notice>
              {closed > 0 &&
                `These figures leave out ${counted(closed, 'independent document')} that you, as an annotator, have not finished. You see one once it is assigned to others only.`}
            </Notice>
            <Counts project={project} view={view} reload={answer.mutate} />
            <div role="status">
              {counting > 0 && (
                <Progress label={`Counting ${counted(counting, 'changed document')}`} />
              )}
            </div>
          </>
        );
      }}
    </Loaded>
  );
}

function Dashboard({ project, counts }: Shown): ReactNode {
  const asked = useSearchParams().get('tab');
  const open = Object.entries(TABS).filter(([, { needs }]) => project.can.includes(needs));
  const [key, tab] = open.find(([each]) => each === asked) ?? open[0] ?? [];
  if (!key || !tab)
    return (
      <EmptyState title="This is for the project’s team">
        Reviewers see only what is released to them.
      </EmptyState>
    );
  return (
    <Stack gap={4}>
      <h1>{project.can.includes('progress.view') ? 'Dashboard' : 'Hours and diary'}</h1>
      <Tabs
        label="Parts of the dashboard"
        tabs={Object.fromEntries(open.map(([each, { title }]) => [each, title]))}
        current={key}
        onChange={(next) => history.replaceState(null, '', `?id=${project.id}&tab=${next}`)}
      />
      {'Counts' in tab ? (
        <WithCounts {...{ project, counts }} Counts={tab.Counts} />
      ) : (
        <tab.Part project={project} />
      )}
    </Stack>
  );
}

export function DashboardPage(): ReactNode {
  const id = encodeURIComponent(useSearchParams().get('id') ?? '');
  const answer = useApi<ProjectView>(`/projects/${id}`);
  // The counts are asked for at once, before it is known whether this person may have them.
  const counts = useDashboard(
    answer.data?.can.includes('progress.view') === false ? undefined : id,
  );
  return (
    <Page project={answer.data}>
      <Loaded from={answer}>{(project) => <Dashboard {...{ project, counts }} />}</Loaded>
    </Page>
  );
}
