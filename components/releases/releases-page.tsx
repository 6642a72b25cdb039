'use client';

import { PackagePlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type DocumentView, isUnderWay, type ProjectView } from '@/lib/model/api';
import type { ReleaseDetail, ReleaseView } from '@/lib/model/release';
import { useApi } from '../api/client';
import { Loaded } from '../api/loaded';
import { useDocuments } from '../api/use-documents';
import { useProjectInAddress } from '../projects/project-page';
import { Page } from '../shell/top-bar';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { EmptyState, Progress } from '../ui/feedback';
import { Card, Item, List, Section } from '../ui/layout';
import { CandidateForm } from './candidate-form';
import { Participants } from './participants';
import { Retention } from './retention';
import { Reviewers } from './reviewers';
import { factsOf, stageLabel, titleOf } from './wording';

/**
 * A release's stage. It also warns of names that were hidden after publication, since a manager may
 * never open that release's own page again.
 */
function Stage({ release }: { release: ReleaseView }): ReactNode {
  const isOut = release.stage === 'published' || release.stage === 'review';
  const { data } = useApi<ReleaseDetail>(
    isOut ? `/releases/${release.id}` : null,
    ({ isChecking }) => !!isChecking,
  );
  const isOutdated = data?.findings.some(({ kind, waiver }) => kind === 'later' && !waiver);
  return (
    <>
      {isOutdated && <strong>Shows something that is now hidden</strong>}
      <span>{stageLabel(release)}</span>
    </>
  );
}

function Candidates({
  project,
  documents,
}: {
  project: ProjectView;
  documents: readonly DocumentView[];
}): ReactNode {
  const releases = useApi<{ items: ReleaseView[] }>(
    `/projects/${project.id}/releases`,
    ({ items }) => items.some(isUnderWay),
  );
  const [making, setMaking] = useState(false);
  return (
    <Section
      title="Candidates and releases"
      actions={
        <Button
          variant="primary"
          disabled={documents.length === 0 || !releases.data}
          onClick={() => setMaking(true)}
        >
          <PackagePlus /> New candidate…
        </Button>
      }
    >
      <Loaded from={releases}>
        {({ items }) =>
          items.length > 0 ? (
            <List>
              {items.map((release) => (
                <Item
                  key={release.id}
                  title={<a href={`/project/release/?id=${release.id}`}>{titleOf(release)}</a>}
                  detail={factsOf(release)}
                >
                  {isUnderWay(release) ? (
                    <Progress value={release.progress} label="Rendering" />
                  ) : (
                    <Stage release={release} />
                  )}
                </Item>
              ))}
            </List>
          ) : (
            <Card>
              <EmptyState title="No candidate yet">
                A candidate is rendered, checked for leaks and approved by reviewers. Then you
                publish it.
              </EmptyState>
            </Card>
          )
        }
      </Loaded>
      {making && (
        <Dialog title="New candidate" wide onClose={() => setMaking(false)}>
          <CandidateForm
            projectId={project.id}
            documents={documents}
            like={releases.data!.items[0]}
          />
        </Dialog>
      )}
    </Section>
  );
}

function Sections({ project }: { project: ProjectView }): ReactNode {
  const documents = useDocuments(project.id).data?.items ?? [];
  return (
    <>
      <h1>Releases</h1>
      <Candidates project={project} documents={documents} />
      <Reviewers project={project} documents={documents} />
      <Participants projectId={project.id} documents={documents} />
      <Retention project={project} />
    </>
  );
}

export function ReleasesPage(): ReactNode {
  const answer = useProjectInAddress();
  return (
    <Page project={answer.data}>
      <Loaded from={answer}>
        {(project) =>
          project.can.includes('release.manage') ? (
            <Sections project={project} />
          ) : (
            <EmptyState title="Only managers make releases" />
          )
        }
      </Loaded>
    </Page>
  );
}
