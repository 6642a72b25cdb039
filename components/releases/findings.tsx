import { type ReactNode, useId, useState } from 'react';
import { groupBy } from '@/lib/model/group-by';
import {
  type Finding,
  FINDING_KINDS,
  type FindingKind,
  MAX_PLACES,
  type Place,
  type ReleaseDetail,
} from '@/lib/model/release';
import { decideRelease } from '@/lib/release/rules';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { EmptyState, Notice } from '../ui/feedback';
import { Field, TextArea } from '../ui/field';
import { Form } from '../ui/form';
import { Card, Item, List, Row, Section, Stack } from '../ui/layout';
import { useTask } from '../ui/use-task';
import { addressOf, addressOfTime } from '../workspace/address';
import styles from './releases.module.css';
import type { Changeable } from './use-changeable';
import { PUBLISHED_REMEDY, REMEDIES } from './wording';

type Listed = ReleaseDetail['findings'][number];

/** A long interview can have hundreds of one kind, which must not bury the other kinds. */
const SHOWN_AT_FIRST = 5;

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
  if (kind === 'unaligned')
    return <a href={`/project/?id=${projectId}&recordings=${documentId}`}>Open the recordings</a>;
  if (places.length === 0) return <a href={`/document/?id=${documentId}`}>Open the document</a>;
  return (
    <>
      {places.map((place, at) => (
        <PlaceLink key={at} documentId={documentId} place={place} />
      ))}
      {places.length === MAX_PLACES && (
        <span className="muted">The document shows any others.</span>
      )}
    </>
  );
}

interface FindingActions {
  projectId: string;
  /** Absent once the candidate cannot change. */
  onToggle?(finding: Listed): void;
}

function FindingRow({
  finding,
  projectId,
  onToggle,
}: FindingActions & { finding: Listed }): ReactNode {
  const { message, waiver } = finding;
  const messageId = useId();
  return (
    <li className={styles.finding}>
      <Stack gap={1}>
        <span id={messageId} className={waiver && 'muted'}>
          {message}
        </span>
        <Row gap={3} className="small">
          <Places finding={finding} projectId={projectId} />
          {waiver && (
            <strong>
              Waived by {waiver.by}: {waiver.reason}
            </strong>
          )}
        </Row>
      </Stack>
      {onToggle && (
        <Button
          variant={waiver && 'quiet'}
          aria-describedby={messageId}
          onClick={() => onToggle(finding)}
        >
          {waiver ? 'Take back' : 'Waive…'}
        </Button>
      )}
    </li>
  );
}

function isOpen({ waiver }: Listed): boolean {
  return !waiver;
}

/** The findings of one kind, the open ones first, with what mends them. */
function FindingGroup({
  findings,
  isPublished,
  ...actions
}: FindingActions & { findings: Listed[]; isPublished: boolean }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const { kind } = findings[0]!;
  const { length } = findings;
  const open = findings.filter(isOpen).length;
  const shown = showsAll ? findings : findings.slice(0, SHOWN_AT_FIRST);
  const below = (
    <ul>
      {shown.map((finding) => (
        <FindingRow key={finding.id} finding={finding} {...actions} />
      ))}
    </ul>
  );
  return (
    <Item
      title={FINDING_KINDS[kind].title}
      detail={open > 0 && (isPublished ? PUBLISHED_REMEDY : REMEDIES[kind])}
      below={below}
    >
      <span className="muted small">
        {[open > 0 && `${open} open`, open < length && `${length - open} waived`]
          .filter(Boolean)
          .join(' · ')}
      </span>
      {length > SHOWN_AT_FIRST && (
        <Button variant="quiet" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer' : `Show all ${length}`}
        </Button>
      )}
    </Item>
  );
}

/**
 * Groups findings by kind, in the order of `FINDING_KINDS`. A group that is all waived comes last.
 */
function groupsOf(findings: readonly Listed[]): Listed[][] {
  const byKind = groupBy(
    [...findings.filter(isOpen), ...findings.filter(({ waiver }) => waiver)],
    ({ kind }) => kind,
  );
  return (Object.keys(FINDING_KINDS) as FindingKind[])
    .flatMap((kind) => (byKind.has(kind) ? [byKind.get(kind)!] : []))
    .sort((a, b) => Number(b.some(isOpen)) - Number(a.some(isOpen)));
}

export function Findings({ release, change }: CandidateProps): ReactNode {
  const { findings, notices, stage, projectId, isChecking } = release;
  const [waiving, setWaiving] = useState<Finding>();
  const { error, run } = useTask();
  const canChange = decideRelease('change', { release }).isAllowed;
  const toggle = (finding: Listed): void =>
    finding.waiver ? run(() => change('DELETE', `/waivers/${finding.id}`)) : setWaiving(finding);
  return (
    <Section title="Leak check">
      <Notice tone="error">{error}</Notice>
      {isChecking && (
        <Notice>It is being checked against the latest decisions. More findings may follow.</Notice>
      )}
      {findings.length === 0 ? (
        !isChecking && (
          <Card>
            <EmptyState title="Nothing was found">
              The rendered files were opened afresh. The check knows only what the team hid, so read
              them too.
            </EmptyState>
          </Card>
        )
      ) : (
        <List>
          {groupsOf(findings).map((group) => (
            <FindingGroup
              key={group[0]!.kind}
              findings={group}
              isPublished={stage === 'published'}
              projectId={projectId}
              onToggle={canChange ? toggle : undefined}
            />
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
            {waiving.places.length > 0 && (
              <p className="muted" dir="auto">
                {waiving.places.map(({ label }) => label).join(' · ')}
              </p>
            )}
            <Field label="Reason" hint="Reviewers see it, and it is published. Name nobody in it.">
              <TextArea name="reason" rows={3} required />
            </Field>
          </Form>
        </Dialog>
      )}
    </Section>
  );
}
