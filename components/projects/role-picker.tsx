import type { ReactNode } from 'react';
import { type Role, ROLES } from '@/lib/model/role';
import { capitalised } from '@/lib/text/words';
import { Checkbox } from '../ui/field';
import { Stack } from '../ui/layout';

const DESCRIPTIONS: Record<Role, string> = {
  manager: 'invites people, deletes documents and exports',
  adjudicator: 'rules where annotators disagree',
  annotator: 'decides what to hide',
  reviewer: 'never sees an original',
};

export function RolePicker({
  roles,
  onChange,
}: {
  roles: readonly Role[];
  onChange(roles: Role[]): void;
}): ReactNode {
  return (
    <Stack gap={2} role="group" aria-label="Roles">
      {ROLES.map((role) => (
        <Checkbox
          key={role}
          checked={roles.includes(role)}
          onChange={({ target }) =>
            onChange(target.checked ? [...roles, role] : roles.filter((each) => each !== role))
          }
        >
          <strong>{capitalised(role)}</strong> <span className="muted">{DESCRIPTIONS[role]}</span>
        </Checkbox>
      ))}
    </Stack>
  );
}
