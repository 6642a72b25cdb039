'use client';

import { Gauge, PackageCheck } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import type { SWRResponse } from 'swr';
import { languageName } from '@/lib/languages';
import type { ProjectView } from '@/lib/model/api';
import { type ApiError, useApi } from '../api/client';
import { Loaded } from '../api/loaded';
import { MyWork } from '../progress/my-work';
import { Page } from '../shell/top-bar';
import { LinkButton } from '../ui/button';
import { EmptyState } from '../ui/feedback';
import { Card, Row, Spacer, Stack } from '../ui/layout';
import { Documents } from './documents';
import { Exports } from './exports';
import { Members } from './members';

export function useProjectInAddress(): SWRResponse<ProjectView, ApiError> {
  return useApi<ProjectView>(`/projects/${encodeURIComponent(useSearchParams().get('id') ?? '')}`);
}

export function ProjectPage(): ReactNode {
  const answer = useProjectInAddress();
  return (
    <Page project={answer.data}>
      <Loaded from={answer}>
        {(project) => (
          <>
            <Row>
              <Stack gap={1}>
                <h1>{project.name}</h1>
                <p className="muted">
                  {languageName(project.language)} · You are {project.roles.join(', ')}
                </p>
              </Stack>
              <Spacer />
              {project.can.includes('document.read') && (
                <LinkButton href={`/project/dashboard/?id=${project.id}`}>
                  <Gauge />{' '}
                  {project.can.includes('progress.view') ? 'Dashboard' : 'Hours and diary'}
                </LinkButton>
              )}
              {project.can.includes('release.manage') && (
                <LinkButton href={`/project/releases/?id=${project.id}`}>
                  <PackageCheck /> Releases
                </LinkButton>
              )}
            </Row>
            <MyWork project={project} />
            {project.can.includes('document.read') ? (
              <Documents project={project} />
            ) : (
              <Card>
                <EmptyState title="Nothing to review here">
                  Reviewers never see the original files. The project’s manager sends you a link
                  when there is something to review.
                </EmptyState>
              </Card>
            )}
            {project.can.includes('export.manage') && (
              <div data-phase="publish">
                <Exports project={project} />
              </div>
            )}
            {project.can.includes('member.manage') && <Members project={project} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}
