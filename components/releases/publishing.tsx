import { Download, ShieldAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ACCESS_LABELS } from '@/lib/model/release';
import { counted } from '@/lib/text/plural';
import { apiUrl, request } from '../api/client';
import { INVITATION_HINT } from '../projects/invite-dialog';
import { Button, LinkButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Notice } from '../ui/feedback';
import { Form } from '../ui/form';
import { Card, Item, List, Row, Section, Spacer, Stack } from '../ui/layout';
import { LinkToCopy } from '../ui/link-to-copy';
import { useTask } from '../ui/use-task';
import type { CandidateProps } from './findings';
import styles from './releases.module.css';

function Access({ release, change }: CandidateProps): ReactNode {
  const { id, projectId, access, requests, downloads } = release;
  const [invitation, setInvitation] = useState<string>();
  const { error, run } = useTask();
  const invite = async (): Promise<void> =>
    setInvitation(
      (
        await request<{ link: string }>('POST', `/projects/${projectId}/invitations`, {
          roles: 'academic',
        })
      ).link,
    );
  return (
    <>
      <Card className={styles.padded}>
        <LinkToCopy
          label="Its address"
          hint={ACCESS_LABELS[access]}
          address={`/release/?id=${id}`}
          autoFocus={false}
        />
      </Card>
      <Notice tone="error">{error}</Notice>
      <List>
        <Item title={counted(downloads, 'download')}>
          {access === 'academic' && (
            <Button onClick={() => run(invite)}>Invite an academic reader</Button>
          )}
          <LinkButton href={apiUrl(`/releases/${id}/downloads`)} download>
            Log as CSV
          </LinkButton>
        </Item>
        {requests.map(({ id: requestId, name, email, purpose, granted }) => (
          <Item
            key={requestId}
            title={`${name} asks for access`}
            detail={`${email}, as they gave it`}
            below={
              <p className={styles.prose} dir="auto">
                {purpose}
              </p>
            }
          >
            {[true, false].map((answer) =>
              answer === granted ? (
                <strong key={String(answer)}>{answer ? 'Granted' : 'Refused'}</strong>
              ) : (
                <Button
                  key={String(answer)}
                  onClick={() =>
                    run(() => change('PUT', `/requests/${requestId}`, { granted: answer }))
                  }
                >
                  {answer ? 'Grant' : 'Refuse'}
                </Button>
              ),
            )}
          </Item>
        ))}
      </List>
      {invitation && (
        <Dialog title="Invite an academic reader" onClose={() => setInvitation(undefined)}>
          <LinkToCopy
            label="Invitation link"
            hint={`${INVITATION_HINT} They can then download every academic release on this server.`}
            address={invitation}
          />
        </Dialog>
      )}
    </>
  );
}

export function Publishing({ release, change }: CandidateProps): ReactNode {
  const { id, stage, blockers, access } = release;
  const [asking, setAsking] = useState(false);
  const isPublished = stage === 'published';
  const actions = (
    <>
      <LinkButton href={apiUrl(`/releases/${id}/package`)} download>
        <Download /> {isPublished ? 'Download the package' : 'Look at the files'}
      </LinkButton>
      {!isPublished && (
        <Button variant="primary" disabled={blockers.length > 0} onClick={() => setAsking(true)}>
          Publish…
        </Button>
      )}
    </>
  );
  return (
    <Section title="Publishing" actions={actions}>
      {blockers.length > 0 && (
        <Notice tone="warning">
          <strong>{isPublished ? 'Downloads are stopped' : 'It cannot be published yet'}</strong>
          <ul>
            {blockers.map((blocker) => (
              <li key={blocker}>{blocker}</li>
            ))}
          </ul>
        </Notice>
      )}
      {isPublished && <Access release={release} change={change} />}
      {asking && (
        <Dialog title="Publish this release?" onClose={() => setAsking(false)}>
          <Form
            action="Publish"
            onSubmit={() => change('POST', '/publish').then(() => setAsking(false))}
          >
            <p>
              Access: {ACCESS_LABELS[access].toLowerCase()}. It never changes again, and what has
              been downloaded cannot be called back.
            </p>
          </Form>
        </Dialog>
      )}
    </Section>
  );
}

export function RestrictedArchive({ releaseId }: { releaseId: string }): ReactNode {
  return (
    <Card className={`${styles.padded} ${styles.restricted}`}>
      <Row>
        <Stack gap={1}>
          <strong>Restricted archive: never publish it</strong>
          <span className="muted small">
            The originals, the keyfile, the decisions and the error log. It names real people.
          </span>
        </Stack>
        <Spacer />
        <LinkButton href={apiUrl(`/releases/${releaseId}/restricted`)} download>
          <ShieldAlert /> Download the restricted archive
        </LinkButton>
      </Row>
    </Card>
  );
}
