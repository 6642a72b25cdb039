import type { ReactNode } from 'react';
import type { ReviewerState } from '@/lib/model/release';
import { decideRelease } from '@/lib/release/rules';
import { Button } from '../ui/button';
import { EmptyState, Notice } from '../ui/feedback';
import { Card, Item, List, Section, Stack } from '../ui/layout';
import { useTask } from '../ui/use-task';
import { type CandidateProps, PlaceLink } from './findings';
import styles from './releases.module.css';

const VERDICTS = { approve: 'Approved', change: 'Asks for changes' };

function Words({ comment, marks }: ReviewerState): ReactNode {
  return (
    <Stack gap={1}>
      {comment && (
        <p className={styles.prose} dir="auto">
          {comment}
        </p>
      )}
      {marks.map((mark) => (
        <p key={mark.id}>
          Do not publish <PlaceLink {...mark} /> {mark.comment && <q dir="auto">{mark.comment}</q>}
        </p>
      ))}
    </Stack>
  );
}

export function CandidateReview({ release, change }: CandidateProps): ReactNode {
  const { stage, reviewers, projectId, hasOriginals } = release;
  const { busy, error, run } = useTask();
  // This page does not load the participants. The server refuses for a withdrawal, and says why.
  const facts = { release, hasOriginals, check: release, participants: [] };
  const { isAllowed, reasons } = decideRelease('open-review', facts);
  const open = stage === 'candidate' && (
    <Button
      variant="primary"
      disabled={!isAllowed || busy}
      onClick={() => run(() => change('POST', '/review'))}
    >
      Open it for review
    </Button>
  );
  return (
    <Section title="Review" actions={open}>
      <Notice tone="error">{error}</Notice>
      {stage === 'candidate' && reasons.some(({ code }) => code === 'open-findings') && (
        <p className="muted">
          Reviewers see it once no finding is open. Mend the documents and make a new candidate, or
          waive what is no leak.
        </p>
      )}
      {reviewers.length === 0 ? (
        <Card>
          <EmptyState
            title="Nobody reviews these documents"
            action={<a href={`/project/releases/?id=${projectId}`}>Add a reviewer</a>}
          />
        </Card>
      ) : (
        <List>
          {reviewers.map((reviewer) => {
            const { id, name, required, revoked, verdict, comment, marks } = reviewer;
            return (
              <Item
                key={id}
                title={name}
                detail={revoked ? 'Link revoked' : required && 'Has to approve'}
                below={(comment || marks.length > 0) && <Words {...reviewer} />}
              >
                {verdict ? (
                  <strong>{VERDICTS[verdict]}</strong>
                ) : (
                  <span className="muted">No answer yet</span>
                )}
              </Item>
            );
          })}
        </List>
      )}
    </Section>
  );
}
