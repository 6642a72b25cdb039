'use client';

import { type ReactNode, useState, useSyncExternalStore } from 'react';
import useSWR from 'swr';
import type { InvitationOffer, SessionView } from '@/lib/model/api';
import { type ApiError, request } from '../api/client';
import { Loaded } from '../api/loaded';
import { Button } from '../ui/button';
import { Form } from '../ui/form';
import { Door, NewAccountFields, SignInForm } from './door';
import { useSession } from './signed-in';

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

function JoinForm({
  token,
  session,
}: {
  token: string | undefined;
  session: SessionView;
}): ReactNode {
  const [hasAccount, setHasAccount] = useState(false);
  async function accept(account?: unknown): Promise<void> {
    const { projectId } = await request<{ projectId: string }>('POST', '/invitations/accept', {
      token,
      account,
    });
    location.replace(`/project/?id=${projectId}`);
  }

  if (session.user) {
    return (
      <Form action="Join" onSubmit={() => accept()}>
        <p>You are signed in as {session.user.email}. The link works for one person only.</p>
      </Form>
    );
  }
  const toggle = (
    <Button variant="quiet" onClick={() => setHasAccount(!hasAccount)}>
      {hasAccount ? 'I am new here' : 'I have an account'}
    </Button>
  );
  if (hasAccount) return <SignInForm aside={toggle} />;
  return (
    <Form action="Create account and join" aside={toggle} onSubmit={accept}>
      <NewAccountFields />
    </Form>
  );
}

/** Where an invitation link leads. */
export function Join(): ReactNode {
  const token = useSyncExternalStore<string | undefined>(
    onHashChange,
    () => location.hash.slice(1),
    () => undefined,
  );
  const session = useSession();
  const offer = useSWR<InvitationOffer, ApiError>(
    token === undefined ? null : ['invitation', token],
    () => request<InvitationOffer>('POST', '/invitations/offer', { token }),
  );
  if (offer.error?.code === 'spent')
    return <Door title="This link no longer works" lead={offer.error.message} />;
  return (
    <Loaded from={offer}>
      {({ projectName, roles }) => (
        <Door title={`Join “${projectName}”`} lead={`You are invited as ${roles.join(' and ')}.`}>
          <Loaded from={session}>{(view) => <JoinForm token={token} session={view} />}</Loaded>
        </Door>
      )}
    </Loaded>
  );
}
