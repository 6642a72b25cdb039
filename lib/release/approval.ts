// Whether its reviewers let a candidate be published.
import { memoisedFor } from '@/lib/model/memoised';
import type { AccessLevel } from '@/lib/model/release';
import { counted } from '@/lib/text/plural';

export interface ReviewerVerdict {
  hash: string;
  documentIds: readonly string[];
  approves: boolean;
}

export interface Reviewer {
  name: string;
  documentIds: readonly string[];
  required: boolean;
  revokedAt: unknown;
  /** The latest first. */
  verdicts: readonly ReviewerVerdict[];
}

export interface Candidate {
  hash: string | null;
  documentIds: readonly string[];
  access: AccessLevel;
}

const setOf = memoisedFor((ids: readonly string[]) => new Set(ids));

export function sharesDocument(
  a: Pick<Candidate, 'documentIds'>,
  b: Pick<Candidate, 'documentIds'>,
): boolean {
  return a.documentIds.some((id) => setOf(b.documentIds).has(id));
}

/**
 * What the reviewers' verdicts leave in the way of publishing. Only a verdict on these very files,
 * known by their hash, counts as an approval.
 */
export function approvalBlockers(
  candidate: Candidate,
  all: readonly Reviewer[],
  needed: number,
): string[] {
  const reviewers = all.filter((reviewer) => sharesDocument(reviewer, candidate));
  const verdictOf = ({ verdicts }: Reviewer): ReviewerVerdict | undefined =>
    verdicts.find(({ hash }) => hash === candidate.hash);
  const blockers = reviewers.flatMap((reviewer) => {
    const { name, required, revokedAt, verdicts } = reviewer;
    const verdict = verdictOf(reviewer);
    if (verdict) return verdict.approves ? [] : `${name} asks for changes.`;
    if (revokedAt) return [];
    const objects = (id: string): boolean =>
      verdicts.find(({ documentIds }) => setOf(documentIds).has(id))?.approves === false;
    if (candidate.documentIds.some(objects))
      return `${name} objected to an earlier candidate, and has not answered this one.`;
    return required ? `${name} has yet to approve.` : [];
  });
  const approving = reviewers.filter(
    (reviewer) => !reviewer.revokedAt && verdictOf(reviewer)?.approves,
  );
  const short = candidate.documentIds.filter(
    (id) => approving.filter(({ documentIds }) => setOf(documentIds).has(id)).length < needed,
  );
  if (short.length > 0)
    blockers.push(
      `Each document needs ${counted(needed, 'approval')}. Still short: ${counted(short.length, 'document')}.`,
    );
  return blockers;
}
