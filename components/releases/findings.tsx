import { type ReactNode, useState } from 'react';
import { FINDING_KINDS, type Finding, type Place, type ReleaseDetail } from '@/lib/model/release';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { EmptyState, Notice } from '../ui/feedback';
import { Field, TextArea } from '../ui/field';
import { Form } from '../ui/form';
import { Card, Item, List, Row, Section, Stack } from '../ui/layout';
import { useTask } from '../ui/use-task';
import { addressOf, addressOfTime } from '../workspace/place';
import type { Changeable } from './use-changeable';

export interface CandidateProps {
  release: ReleaseDetail;
  change: Changeable<ReleaseDetail>['change'];
}

export function PlaceLink({
  documentId,
  place: { label, text, time = 0 },
}: {
  documentId: string;
  place: Place;
}): ReactNode {
  return (
    <a href={text ? addressOf(documentId, text) : addressOfTime(documentId, time)} dir="auto">
      {label}
    </a>
  );
}

function Places({
  finding: { kind, documentId, places },
  projectId,
}: {
  finding: Finding;
  projectId: string;
}): ReactNode {
  if (kind === 'consent') return <a href={`/project/releases/?id=${projectId}`}>Record consent</a>;
  if (!documentId) return null;
  if (places.length === 0) return <a href={`/document/?id=${documentId}`}>Open the document</a>;
  return places.map((place, at) => <PlaceLink key={at} documentId={documentId} place={place} />);
}

export function Findings({ release, change }: CandidateProps): ReactNode {
  const { findings, notices, stage, projectId } = release;
  const [waiving, setWaiving] = useState<Finding>();
  const { error, run } = useTask();
  const isOpen = stage === 'candidate' || stage === 'review';
  return (
    <Section title="Leak check">
      <Notice tone="error">{error}</Notice>
      {findings.length === 0 ? (
        <Card>
          <EmptyState title="Nothing was found">
            The rendered files were opened afresh. The check knows only what the team hid, so read
            them too.
          </EmptyState>
        </Card>
      ) : (
        <List>
          {findings
            .toSorted((a, b) => Number(!!a.waiver) - Number(!!b.waiver))
            .map(({ waiver, ...finding }) => (
              <Item
                key={finding.id}
                title={FINDING_KINDS[finding.kind].title}
                detail={
                  <Stack gap={1}>
                    <span>{finding.message}</span>
                    <Row gap={3}>
                      <Places finding={finding} projectId={projectId} />
                    </Row>
                    {waiver && (
                      <strong>
                        Waived by {waiver.by}: {waiver.reason}
                      </strong>
                    )}
                  </Stack>
                }
              >
                {isOpen && !waiver && <Button onClick={() => setWaiving(finding)}>Waive…</Button>}
                {isOpen && waiver && (
                  <Button
                    variant="quiet"
                    onClick={() => run(() => change('DELETE', `/waivers/${finding.id}`))}
                  >
                    Take back
                  </Button>
                )}
              </Item>
            ))}
        </List>
      )}
      {notices.length > 0 && (
        <Notice>
          <ul>
            {notices.map((notice, at) => (
              <li key={at}>{notice}</li>
            ))}
          </ul>
        </Notice>
      )}
      {waiving && (
        <Dialog title="Waive this finding" onClose={() => setWaiving(undefined)}>
          <Form
            action="Waive"
            onSubmit={(fields) =>
              change('PUT', `/waivers/${waiving.id}`, fields).then(() => setWaiving(undefined))
            }
          >
            <p>{waiving.message}</p>
            <Field label="Reason" hint="Reviewers see it, and it is published. Name nobody in it.">
              <TextArea name="reason" rows={3} required />
            </Field>
          </Form>
        </Dialog>
      )}
    </Section>
  );
}
