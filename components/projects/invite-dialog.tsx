import { type ReactNode, useState } from 'react';
import type { Role } from '@/lib/model/role';
import { refresh, request } from '../api/client';
import { Dialog } from '../ui/dialog';
import { Form } from '../ui/form';
import { LinkToCopy } from '../ui/link-to-copy';
import { RolePicker } from './role-picker';

export const INVITATION_HINT = 'It admits one person, within seven days. It is shown only now.';

export function InviteDialog({ path, onClose }: { path: string; onClose(): void }): ReactNode {
  const [roles, setRoles] = useState<Role[]>(['annotator']);
  const [link, setLink] = useState<string>();
  async function create(): Promise<void> {
    const invitation = await request<{ link: string }>('POST', path, { roles });
    setLink(invitation.link);
    await refresh(path);
  }
  return (
    <Dialog title="Invite someone" onClose={onClose}>
      {link ? (
        <LinkToCopy label="Invitation link" hint={INVITATION_HINT} address={link} />
      ) : (
        <Form action="Create a link" disabled={roles.length === 0} onSubmit={create}>
          <RolePicker roles={roles} onChange={setRoles} />
        </Form>
      )}
    </Dialog>
  );
}
