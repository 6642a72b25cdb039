/** What the audit log records, with its wording after the actor's name. The keys are stored. */
export const AUDIT_ACTIONS = {
  'document.upload': 'uploaded a document',
  'document.tracks': 'added recordings',
  'recording.remove': 'removed a recording',
  'recording.replace': 'replaced a recording',
  'document.offset': 'changed a recording’s time offset',
  'document.delete': 'deleted a document',
  'names.let-go': 'let names of deleted documents go',
  'document.mode': 'changed how a document is annotated',
  'document.assign': 'changed assignments',
  'document.finish': 'finished a document',
  'document.reopen': 'took a document up again',
  'decisions.download': 'downloaded the decisions',
  'ruling.make': 'ruled',
  'ruling.undo': 'took a ruling back',
  'member.invite': 'made an invitation',
  'member.join': 'joined the project',
  'member.roles': 'changed roles',
  'member.remove': 'removed a member',
  'export.start': 'started an export',
  'export.download': 'downloaded an export',
  'export.delete': 'deleted an export',
  'keyfile.download': 'downloaded a keyfile',
  'release.make': 'made a candidate',
  'release.waive': 'waived a finding',
  'release.review': 'opened a candidate for review',
  'release.approve': 'approved a candidate',
  'release.object': 'asked for changes to a candidate',
  'release.publish': 'published a release',
  'release.download': 'downloaded a package',
  'release.delete': 'deleted a candidate or release',
  'release.policy': 'changed the rules for releases',
  'restricted.download': 'downloaded a restricted archive',
  'review.invite': 'made a reviewer’s link',
  'review.renew': 'renewed a reviewer’s link',
  'review.revoke': 'revoked a reviewer’s link',
  'consent.record': 'recorded consent',
  'consent.withdraw': 'recorded a withdrawal of consent',
  'consent.remove': 'removed a participant',
  'access.grant': 'granted a request for access',
  'access.refuse': 'refused a request for access',
  'originals.warn': 'warned that the originals will be deleted',
  'originals.delete': 'deleted the originals',
  'report.download': 'downloaded a report',
} as const;

export type AuditAction = keyof typeof AUDIT_ACTIONS;

export interface AuditView {
  id: string;
  at: string;
  actor: string;
  action: string;
  /** The document's file name, or a note that it has been deleted. */
  document: string | null;
  detail: string | null;
}
