'use client';

import { useSearchParams } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { isUnderWay, type ProjectView } from '@/lib/model/api';
import type { ReleaseDetail } from '@/lib/model/release';
import { request, useApi } from '../api/client';
import { Loaded } from '../api/loaded';
import { Page } from '../shell/top-bar';
import { Button, LinkButton } from '../ui/button';
import { ConfirmDialog, Dialog } from '../ui/dialog';
import { Notice, Progress } from '../ui/feedback';
import { Row, Spacer, Stack } from '../ui/layout';
import { CandidateForm } from './candidate-form';
import { CandidateReview } from './candidate-review';
import { type CandidateProps, Findings } from './findings';
import { Publishing, RestrictedArchive } from './publishing';
import styles from './releases.module.css';
import { useDocuments } from '../api/use-documents';
import { useChangeable } from './use-changeable';
import { factsOf, stageLabel, titleOf } from './wording';

function Candidate(props: CandidateProps): ReactNode {
  const { release } = props;
  const { id, projectId, status, stage, hash, hasOriginals } = release;
  const documents = useDocuments(projectId).data?.items ?? [];
  const [dialog, open] = useState<'again' | 'delete'>();
  const close = (): void => open(undefined);
  const list = `/project/releases/?id=${projectId}`;
  const removal = isUnderWay(release) ? 'Cancel' : 'Delete';
  return (
    <>
      <Stack gap={2}>
        <Row>
          <h1>{titleOf(release)}</h1>
          <Spacer />
          <LinkButton href={list}>All releases</LinkButton>
          <Button disabled={documents.length === 0} onClick={() => open('again')}>
            New candidate…
          </Button>
          <Button variant="quiet" onClick={() => open('delete')}>
            {removal}…
          </Button>
        </Row>
        <p className="muted">
          <strong role="status" aria-label="Stage">
            {isUnderWay(release) ? 'Rendering' : stageLabel(release)}
          </strong>{' '}
          · {factsOf(release)}
        </p>
        {hash && (
          <p className="muted small">
            Approvals hold for the files with the hash <span className={styles.hash}>{hash}</span>
          </p>
        )}
        {isUnderWay(release) && (
          <Progress value={release.progress} label={release.step ?? 'Waiting to start'} />
        )}
        <Notice tone="error">{release.error}</Notice>
      </Stack>
      {status === 'done' && (
        <>
          {hasOriginals && <Findings {...props} />}
          <CandidateReview {...props} />
          <Publishing {...props} />
          {hasOriginals && <RestrictedArchive releaseId={id} />}
        </>
      )}
      {dialog === 'again' && (
        <Dialog title="New candidate" wide onClose={close}>
          <CandidateForm projectId={projectId} documents={documents} like={release} />
        </Dialog>
      )}
      {dialog === 'delete' && (
        <ConfirmDialog
          title={`${removal} it?`}
          action={`${removal} it`}
          onClose={close}
          onConfirm={() => request('DELETE', `/releases/${id}`).then(() => location.replace(list))}
        >
          Its files are removed
          {stage === 'published' && ' with the log of its downloads, and its address stops working'}
          . The documents and the decisions stay.
        </ConfirmDialog>
      )}
    </>
  );
}

export function CandidatePage(): ReactNode {
  const answer = useChangeable<ReleaseDetail>(
    `/releases/${encodeURIComponent(useSearchParams().get('id') ?? '')}`,
    (release) => isUnderWay(release) || !!release.isChecking,
  );
  const project = useApi<ProjectView>(answer.data ? `/projects/${answer.data.projectId}` : null);
  return (
    <Page project={project.data}>
      <Loaded from={answer}>
        {(release) => <Candidate release={release} change={answer.change} />}
      </Loaded>
    </Page>
  );
}
