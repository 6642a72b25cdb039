import { KeyRound } from 'lucide-react';
import Link from 'next/link';
import { type ReactNode, useState } from 'react';
import type { TokenView } from '@/lib/model/api';
import { refresh, request, useApi } from '../api/client';
import { Loaded } from '../api/loaded';
import { Button } from '../ui/button';
import { CopyButton } from '../ui/copy-button';
import { ConfirmDialog, Dialog } from '../ui/dialog';
import { EmptyState } from '../ui/feedback';
import { Field, Input, Select } from '../ui/field';
import { Form } from '../ui/form';
import { formatDate } from '../ui/format';
import { Card, Item, List, Section, Stack } from '../ui/layout';

const PATH = '/tokens';

function NewToken({ onClose }: { onClose(): void }): ReactNode {
  const [token, setToken] = useState<string>();
  async function make({ name, days }: Record<string, FormDataEntryValue>): Promise<void> {
    const fields = { name, days: Number(days) || null };
    setToken((await request<{ token: string }>('POST', PATH, fields)).token);
    await refresh(PATH);
  }
  return (
    <Dialog title="New token" onClose={onClose}>
      {token ? (
        <Stack gap={4}>
          <Field label="Your token" hint="It is shown only now. Keep it as you would a password.">
            <Input readOnly autoFocus value={token} onFocus={({ target }) => target.select()} />
          </Field>
          <CopyButton text={token} label="Copy the token" />
        </Stack>
      ) : (
        <Form action="Make the token" onSubmit={make}>
          <Field label="Name" hint="What it is for, so that you know which one to revoke.">
            <Input name="name" autoComplete="off" required />
          </Field>
          <Field label="Expires">
            <Select name="days" defaultValue="90">
              <option value="7">In 7 days</option>
              <option value="30">In 30 days</option>
              <option value="90">In 90 days</option>
              <option value="365">In a year</option>
              <option value="">Never</option>
            </Select>
          </Field>
        </Form>
      )}
    </Dialog>
  );
}

function detailOf({ createdAt, expiresAt, lastUsedAt }: TokenView): string {
  const isOver = expiresAt && Date.parse(expiresAt) <= Date.now();
  return [
    lastUsedAt ? `Last used ${formatDate(lastUsedAt)}` : 'Never used',
    expiresAt ? `${isOver ? 'Expired' : 'Expires'} ${formatDate(expiresAt)}` : 'Does not expire',
    `Made ${formatDate(createdAt)}`,
  ].join(' · ');
}

export function Tokens(): ReactNode {
  const tokens = useApi<{ items: TokenView[] }>(PATH);
  const [making, setMaking] = useState(false);
  const [revoking, setRevoking] = useState<TokenView>();
  const newButton = (
    <Button onClick={() => setMaking(true)}>
      <KeyRound /> New token…
    </Button>
  );
  return (
    <Section title="Tokens" actions={newButton}>
      <p className="muted">
        With a token, a script can do what you can in all your projects, and read their originals.
        See the <Link href="/reference/">API reference</Link>.
      </p>
      <Loaded from={tokens}>
        {({ items }) =>
          items.length === 0 ? (
            <Card>
              <EmptyState title="No tokens">Make one when a script needs to call Sotto.</EmptyState>
            </Card>
          ) : (
            <List>
              {items.map((token) => (
                <Item key={token.id} title={token.name} detail={detailOf(token)}>
                  <Button aria-label={`Revoke ${token.name}`} onClick={() => setRevoking(token)}>
                    Revoke…
                  </Button>
                </Item>
              ))}
            </List>
          )
        }
      </Loaded>
      {making && <NewToken onClose={() => setMaking(false)} />}
      {revoking && (
        <ConfirmDialog
          title={`Revoke “${revoking.name}”?`}
          action="Revoke"
          onConfirm={() => request('DELETE', `${PATH}/${revoking.id}`).then(() => refresh(PATH))}
          onClose={() => setRevoking(undefined)}
        >
          Scripts that use it stop working at once.
        </ConfirmDialog>
      )}
    </Section>
  );
}
