import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Role } from '@/lib/model/role';
import { refresh, request } from '../api/client';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Notice } from '../ui/feedback';
import { Field, Input } from '../ui/field';
import { Form } from '../ui/form';
import { Row, Stack } from '../ui/layout';
import { RolePicker } from './role-picker';

function InvitationLink({ link }: { link: URL }): ReactNode {
  const [copied, setCopied] = useState(false);
  return (
    <Stack gap={4}>
      <Field
        label="Invitation link"
        hint="It admits one person, within seven days. It is shown only now."
      >
        <Input readOnly autoFocus value={link.href} onFocus={({ target }) => target.select()} />
      </Field>
      {['localhost', '127.0.0.1', '[::1]'].includes(link.hostname) && (
        <Notice>
          This address works on this computer only. For colleagues elsewhere, start Sotto with
          --host and open it by the machine’s name.
        </Notice>
      )}
      {/* Browsers lend the clipboard only to pages on this machine or behind TLS. */}
      {isSecureContext && (
        <Row>
          <Button
            onClick={() =>
              void navigator.clipboard.writeText(link.href).then(() => setCopied(true))
            }
          >
            <Copy /> {copied ? 'Copied' : 'Copy the link'}
          </Button>
        </Row>
      )}
    </Stack>
  );
}

export function InviteDialog({ path, onClose }: { path: string; onClose(): void }): ReactNode {
  const [roles, setRoles] = useState<Role[]>(['annotator']);
  const [link, setLink] = useState<URL>();
  async function create(): Promise<void> {
    const invitation = await request<{ link: string }>('POST', path, { roles });
    setLink(new URL(invitation.link, location.origin));
    await refresh(path);
  }
  return (
    <Dialog title="Invite someone" onClose={onClose}>
      {link ? (
        <InvitationLink link={link} />
      ) : (
        <Form action="Create a link" disabled={roles.length === 0} onSubmit={create}>
          <RolePicker roles={roles} onChange={setRoles} />
        </Form>
      )}
    </Dialog>
  );
}
