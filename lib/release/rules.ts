// What may be done with a release: the one place that decides it. Callers gather the facts that an
// action needs, and ask `decideRelease`. The pages import this too, so it does no I/O.
import type { ParticipantView, ReleaseView } from '@/lib/model/release';
import { counted } from '@/lib/text/plural';
import { approvalBlockers, type Reviewer, sharesDocument } from './approval';

export type ReleaseState = Pick<
  ReleaseView,
  'stage' | 'status' | 'access' | 'documentIds' | 'hash'
>;

interface LeakCheck {
  /** A finding without a document is in a file that all documents share. */
  findings: readonly { documentId?: string; waiver?: object }[];
  /** Set while the files are still being compared with the latest decisions. */
  isChecking?: boolean;
  /** Why that comparison cannot be made. */
  failure?: string;
}

interface Visitor {
  /** Set if they are signed in. */
  account?: { isAcademic: boolean };
  /** Their request for access to this release. `granted` is null until a manager answers. */
  request?: { granted: boolean | null };
}

/** All that a rule can depend on. */
interface ReleaseFacts {
  release: ReleaseState;
  /** All of the project's. */
  participants: readonly Pick<ParticipantView, 'name' | 'documentIds' | 'withdrawn'>[];
  /** False until it is rendered, and again once one of its documents has been deleted. */
  hasOriginals: boolean;
  /** All findings: in the files, in the team's work, in consent, and of what was hidden later. */
  check: LeakCheck;
  /** Only the findings of what was hidden after the candidate was made. */
  laterCheck: LeakCheck;
  /** All of the project's. */
  reviewers: readonly Reviewer[];
  approvalsNeeded: number;
  /** The link of the reviewer who asks. */
  link: { documentIds: readonly string[] };
  visitor: Visitor;
}

const NO_ACCESS = 'You have no access to this release.';

const MESSAGES = {
  published: 'It is published, and never changes.',
  superseded: 'A later candidate has taken its place.',
  unchecked: 'It has not been rendered and checked.',
  checking: 'It is being checked against the latest decisions. Wait for that.',
  'not-rendered': 'This candidate is not rendered yet.',
  'originals-deleted': 'This part of the release is gone. It is deleted with the originals.',
  // Reviewers and the public read those below, so they name no person and no finding.
  'review-closed': 'This version is no longer open for review. Reload the page.',
  'review-paused': 'This version is being checked. Try again later.',
  unpublished: 'No release is published at this address.',
  'not-on-request': 'This release is not given out on request.',
  withdrawn: 'This release is no longer available.',
  'sign-in': NO_ACCESS,
  'not-academic': NO_ACCESS,
  ask: NO_ACCESS,
  waiting: NO_ACCESS,
  refused: NO_ACCESS,
};

export interface Refusal {
  code:
    keyof typeof MESSAGES | 'consent-withdrawn' | 'open-findings' | 'check-failed' | 'not-approved';
  message: string;
}

export interface ReleaseVerdict {
  isAllowed: boolean;
  /** Empty if it is allowed. */
  reasons: Refusal[];
}

type Given<Name extends keyof ReleaseFacts = never> = Pick<ReleaseFacts, 'release' | Name>;

export function refusal(code: keyof typeof MESSAGES): Refusal {
  return { code, message: MESSAGES[code] };
}

function refuseIf(condition: unknown, code: keyof typeof MESSAGES): Refusal[] {
  return condition ? [refusal(code)] : [];
}

/** The reasons of the first group that has any. Those after it would not help, or would tell too much. */
function firstOf(...groups: Refusal[][]): Refusal[] {
  return groups.find((reasons) => reasons.length > 0) ?? [];
}

function closed({ release: { stage } }: Given): Refusal[] {
  return stage === 'published' || stage === 'superseded' ? [refusal(stage)] : [];
}

/** A withdrawal is no finding, so nobody can waive it. */
function withdrawals({ release, participants }: Given<'participants'>): Refusal[] {
  return participants
    .filter((each) => each.withdrawn.includes(release.access) && sharesDocument(each, release))
    .map(({ name }) => ({ code: 'consent-withdrawn', message: `${name} has withdrawn consent.` }));
}

/** What has to be settled before anyone outside the team sees the files. */
function leaks({ hasOriginals, check }: Given<'hasOriginals' | 'check'>): Refusal[] {
  if (!hasOriginals) return [refusal('unchecked')];
  const reasons: Refusal[] = [];
  const open = check.findings.filter(({ waiver }) => !waiver).length;
  if (open > 0) {
    const message = `The leak check has ${counted(open, 'open finding')}.`;
    reasons.push({ code: 'open-findings', message });
  }
  reasons.push(...refuseIf(check.isChecking, 'checking'));
  if (check.failure) reasons.push({ code: 'check-failed', message: check.failure });
  return reasons;
}

function missingApprovals(facts: Given<'reviewers' | 'approvalsNeeded'>): Refusal[] {
  const messages = approvalBlockers(facts.release, facts.reviewers, facts.approvalsNeeded);
  return messages.map((message) => ({ code: 'not-approved', message }));
}

function unrendered({ release }: Given): Refusal[] {
  return refuseIf(release.status !== 'done', 'not-rendered');
}

function closedToReviewer({ release, link }: Given<'link'>): Refusal[] {
  return refuseIf(release.stage !== 'review' || !sharesDocument(release, link), 'review-closed');
}

/** A reviewer must not read a name that the team has hidden since, unless a manager waived that. */
function outdatedForReviewer({ link, laterCheck }: Given<'link' | 'laterCheck'>): Refusal[] {
  const own = new Set(link.documentIds);
  const showsName = laterCheck.findings.some(
    ({ documentId, waiver }) => !waiver && (!documentId || own.has(documentId)),
  );
  return firstOf(
    refuseIf(laterCheck.isChecking || laterCheck.failure, 'review-paused'),
    refuseIf(showsName, 'review-closed'),
  );
}

function unpublished({ release }: Given): Refusal[] {
  return refuseIf(release.stage !== 'published', 'unpublished');
}

function missingAccess({ release, visitor: { account, request } }: Given<'visitor'>): Refusal[] {
  switch (release.access) {
    case 'open':
      return [];
    case 'academic':
      return refuseIf(!account?.isAcademic, account ? 'not-academic' : 'sign-in');
    case 'request':
      if (!request) return [refusal('ask')];
      return refuseIf(!request.granted, request.granted === null ? 'waiting' : 'refused');
  }
}

/** The facts that each action is decided on. */
export interface FactsFor {
  // A manager's actions. To change a candidate is to waive a finding, or to take a waiver back.
  change: Given;
  'open-review': Given<'participants' | 'hasOriginals' | 'check'>;
  publish: FactsFor['open-review'] & Given<'reviewers' | 'approvalsNeeded'>;
  'download-package': Given<'participants'>;
  'download-originals': Given<'hasOriginals'>;
  // A reviewer's.
  'answer-review': Given<'link'>;
  'read-review': Given<'link' | 'laterCheck'>;
  // Anyone's.
  'view-publication': Given;
  'request-access': Given;
  'download-publication': Given<'participants' | 'visitor'>;
}

export type ReleaseAction = keyof FactsFor;

const RULES: { [Action in ReleaseAction]: (facts: FactsFor[Action]) => Refusal[] } = {
  change: closed,
  'open-review': (facts) => firstOf(closed(facts), leaks(facts), withdrawals(facts)),
  publish: (facts) => [
    ...withdrawals(facts),
    ...firstOf(closed(facts), [...leaks(facts), ...missingApprovals(facts)]),
  ],
  'download-package': (facts) => firstOf(unrendered(facts), withdrawals(facts)),
  'download-originals': (facts) =>
    firstOf(unrendered(facts), refuseIf(!facts.hasOriginals, 'originals-deleted')),
  // An objection is taken even to a candidate that can no longer be read.
  'answer-review': closedToReviewer,
  'read-review': (facts) => firstOf(closedToReviewer(facts), outdatedForReviewer(facts)),
  'view-publication': unpublished,
  'request-access': (facts) =>
    firstOf(unpublished(facts), refuseIf(facts.release.access !== 'request', 'not-on-request')),
  'download-publication': (facts) =>
    firstOf(
      unpublished(facts),
      refuseIf(withdrawals(facts).length > 0, 'withdrawn'),
      missingAccess(facts),
    ),
};

/** Whether the state of a release allows an action. The caller's role is checked before this. */
export function decideRelease<Action extends ReleaseAction>(
  action: Action,
  facts: FactsFor[Action],
): ReleaseVerdict {
  const reasons = RULES[action](facts);
  return { isAllowed: reasons.length === 0, reasons };
}
