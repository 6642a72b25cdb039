export const ROLES = ['manager', 'adjudicator', 'annotator', 'reviewer'] as const;
export type Role = (typeof ROLES)[number];

/** What a member can be allowed to do in a project. */
export type Action =
  | 'project.view'
  | 'document.read'
  | 'document.add'
  | 'document.manage'
  | 'layer.write'
  | 'ruling.write'
  | 'comment.write'
  | 'entity.write'
  | 'detection.manage'
  | 'scheme.manage'
  | 'member.manage'
  | 'progress.view'
  | 'progress.manage'
  | 'release.manage'
  | 'project.delete'
  | 'export.manage';
