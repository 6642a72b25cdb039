import { type ReactNode, useState } from 'react';
import { type AccountView, MIN_PASSWORD_LENGTH } from '@/lib/model/api';
import { capitalised } from '@/lib/text/words';
import { request, useApi } from '../api/client';
import { Loaded } from '../api/loaded';
import { goToProvider } from '../sign-in/institution-button';
import { useSession } from '../sign-in/session';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Notice } from '../ui/feedback';
import { Field, Input } from '../ui/field';
import { Form } from '../ui/form';
import { Item, List, Section } from '../ui/layout';

/** A button that opens a dialog for a change that needs the present password. */
function PasswordGuardedButton({
  label,
  title,
  lead,
  action,
  onSubmit,
  children,
}: {
  label: string;
  title: string;
  lead: string;
  action: string;
  onSubmit(fields: unknown): Promise<unknown>;
  children?: ReactNode;
}): ReactNode {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>{label}</Button>
      {open && (
        <Dialog title={title} onClose={close}>
          <Form action={action} onSubmit={(fields) => onSubmit(fields).then(close)}>
            <p>{lead}</p>
            <Field label="Present password">
              <Input name="password" type="password" autoComplete="current-password" required />
            </Field>
            {children}
          </Form>
        </Dialog>
      )}
    </>
  );
}

function Password({ onChanged }: { onChanged(): void }): ReactNode {
  return (
    <Item title="Password" detail="A sign-in lasts 30 days from its last use.">
      <PasswordGuardedButton
        label="Change…"
        title="Change your password"
        lead="This signs you out on your other devices. Your tokens stay."
        action="Change the password"
        onSubmit={(fields) => request('PUT', '/account/password', fields).then(onChanged)}
      >
        <Field label="New password" hint={`At least ${MIN_PASSWORD_LENGTH} characters.`}>
          <Input
            name="newPassword"
            type="password"
            autoComplete="new-password"
            minLength={MIN_PASSWORD_LENGTH}
            required
          />
        </Field>
      </PasswordGuardedButton>
    </Item>
  );
}

function Institution({
  name,
  account: { hasPassword, isConnected },
  onChanged,
}: {
  name: string;
  account: AccountView;
  onChanged(): Promise<unknown>;
}): ReactNode {
  const detail = !isConnected
    ? 'Not connected.'
    : hasPassword
      ? 'Connected. You can sign in through it.'
      : 'You sign in through it, and have no password here.';
  return (
    <Item title={capitalised(name)} detail={detail}>
      {hasPassword && !isConnected && (
        <PasswordGuardedButton
          label="Connect…"
          title={`Connect to ${name}`}
          lead="Next you sign in there. After that, both ways open this account."
          action="Go on"
          onSubmit={(fields) => goToProvider('/oidc/connection', fields)}
        />
      )}
      {hasPassword && isConnected && (
        <PasswordGuardedButton
          label="Disconnect…"
          title={`Disconnect from ${name}`}
          lead="Only your password will open this account."
          action="Disconnect"
          onSubmit={(fields) => request('POST', '/oidc/disconnection', fields).then(onChanged)}
        />
      )}
    </Item>
  );
}

export function SignInMethods(): ReactNode {
  const answer = useApi<AccountView>('/account');
  const institution = useSession().data?.institution;
  const [isChanged, setChanged] = useState(false);
  return (
    <Section title="Signing in">
      <Notice>
        {isChanged && 'Your password is changed, and your other devices are signed out.'}
      </Notice>
      <Loaded from={answer}>
        {(account) => (
          <List>
            {account.hasPassword && <Password onChanged={() => setChanged(true)} />}
            {institution && (
              <Institution name={institution} account={account} onChanged={() => answer.mutate()} />
            )}
            {!account.hasPassword && !institution && (
              <Item title="No password" detail="Ask this installation’s admin to set one." />
            )}
          </List>
        )}
      </Loaded>
    </Section>
  );
}
