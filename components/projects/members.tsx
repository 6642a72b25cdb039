import { Pencil, UserMinus, UserPlus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { InvitationView, MemberView, ProjectView } from '@/lib/model/api';
import type { Role } from '@/lib/model/role';
import { refresh, request, useApi } from '../api/client';
import { Loaded } from '../api/loaded';
import { Button, IconButton } from '../ui/button';
import { ConfirmDialog, Dialog } from '../ui/dialog';
import { Notice } from '../ui/feedback';
import { Form } from '../ui/form';
import { formatDate } from '../ui/format';
import { Item, List, Section } from '../ui/layout';
import { useTask } from '../ui/use-task';
import { InviteDialog } from './invite-dialog';
import { RolePicker } from './role-picker';

function RolesDialog({
  member,
  onSave,
  onClose,
}: {
  member: MemberView;
  onSave(roles: Role[]): Promise<void>;
  onClose(): void;
}): ReactNode {
  const [roles, setRoles] = useState(member.roles);
  return (
    <Dialog title={`Roles of ${member.name}`} onClose={onClose}>
      <Form
        action="Save"
        disabled={roles.length === 0}
        onSubmit={() => onSave(roles).then(onClose)}
      >
        <RolePicker roles={roles} onChange={setRoles} />
      </Form>
    </Dialog>
  );
}

export function Members({ project }: { project: ProjectView }): ReactNode {
  const base = `/projects/${project.id}`;
  const members = useApi<{ items: MemberView[] }>(`${base}/members`);
  const invitations = useApi<{ items: InvitationView[] }>(`${base}/invitations`);
  const [inviting, setInviting] = useState(false);
  const [editing, setEditing] = useState<MemberView>();
  const [removing, setRemoving] = useState<MemberView>();
  const withdrawal = useTask();

  async function change(method: string, path: string, body?: unknown): Promise<void> {
    await request(method, base + path, body);
    await Promise.all([members.mutate(), invitations.mutate(), refresh(base)]);
  }

  const inviteButton = (
    <Button onClick={() => setInviting(true)}>
      <UserPlus /> Invite…
    </Button>
  );
  return (
    <Section title="People" actions={inviteButton}>
      <Notice tone="error">{withdrawal.error}</Notice>
      <Loaded from={members}>
        {({ items }) => (
          <List>
            {items.map((member) => (
              <Item key={member.id} title={member.name} detail={member.email}>
                <span className="muted small">{member.roles.join(', ')}</span>
                <IconButton
                  icon={Pencil}
                  label={`Change the roles of ${member.name}`}
                  onClick={() => setEditing(member)}
                />
                <IconButton
                  icon={UserMinus}
                  label={`Remove ${member.name}`}
                  onClick={() => setRemoving(member)}
                />
              </Item>
            ))}
            {invitations.data?.items.map(({ id, roles, expiresAt }) => (
              <Item key={id} title="Open invitation" detail={`Expires ${formatDate(expiresAt)}`}>
                <span className="muted small">{roles.join(', ') || 'academic reader'}</span>
                <IconButton
                  icon={X}
                  label="Withdraw this invitation"
                  onClick={() => withdrawal.run(() => change('DELETE', `/invitations/${id}`))}
                />
              </Item>
            ))}
          </List>
        )}
      </Loaded>
      {inviting && <InviteDialog path={`${base}/invitations`} onClose={() => setInviting(false)} />}
      {editing && (
        <RolesDialog
          member={editing}
          onSave={(roles) => change('PUT', `/members/${editing.id}`, { roles })}
          onClose={() => setEditing(undefined)}
        />
      )}
      {removing && (
        <ConfirmDialog
          title={`Remove ${removing.name}?`}
          action="Remove"
          onConfirm={() => change('DELETE', `/members/${removing.id}`)}
          onClose={() => setRemoving(undefined)}
        >
          They lose access at once. The decisions that they have saved stay in force.
        </ConfirmDialog>
      )}
    </Section>
  );
}
