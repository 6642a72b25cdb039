// Which roles may do which actions.
import type { Action, Role } from '@/lib/model/role';

const TEAM: readonly Role[] = ['manager', 'adjudicator', 'annotator'];

/** Reviewers never see an original. Being the installation's admin gives no right in a project. */
const ALLOWED: Record<Action, readonly Role[]> = {
  'project.view': [...TEAM, 'reviewer'],
  'document.read': TEAM,
  'document.add': TEAM,
  'document.manage': ['manager'],
  'layer.write': ['annotator'],
  'ruling.write': ['adjudicator'],
  'comment.write': TEAM,
  'entity.write': TEAM,
  'detection.manage': ['manager', 'adjudicator'],
  'scheme.manage': ['manager'],
  'member.manage': ['manager'],
  'progress.view': ['manager', 'adjudicator'],
  'progress.manage': ['manager'],
  'export.manage': ['manager'],
  'release.manage': ['manager'],
  'project.delete': ['manager'],
};

export function actionsOf(roles: readonly Role[]): Action[] {
  const actions = Object.keys(ALLOWED) as Action[];
  return actions.filter((action) => roles.some((role) => ALLOWED[action].includes(role)));
}

export function rolesFor(action: Action): readonly Role[] {
  return ALLOWED[action];
}
