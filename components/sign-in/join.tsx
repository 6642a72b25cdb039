'use client';

import { type ReactNode, useState } from 'react';
import useSWR from 'swr';
import type { InvitationOffer, SessionView } from '@/lib/model/api';
import { type ApiError, request } from '../api/client';
import { Loaded } from '../api/loaded';
import { Button } from '../ui/button';
import { Form } from '../ui/form';
import { useLinkToken } from '../ui/use-link-token';
import { NewAccountFields, SignInForm } from './forms';
import { InstitutionButton } from './institution-button';
import { useSession } from './session';
import { SignInLayout } from './sign-in-layout';

function JoinForm({
  token,
  session,
}: {
  token: string | undefined;
  session: SessionView;
}): ReactNode {
  const [hasAccount, setHasAccount] = useState(false);
  async function accept(account?: unknown): Promise<void> {
    const { projectId } = await request<{ projectId: string | null }>(
      'POST',
      '/invitations/accept',
      {
        token,
        account,
      },
    );
    location.replace(projectId ? `/project/?id=${projectId}` : '/');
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
  return (
    <>
      <InstitutionButton name={session.institution} invitation={token} />
      {hasAccount ? (
        <SignInForm aside={toggle} />
      ) : (
        <Form action="Create account and join" aside={toggle} onSubmit={accept}>
          <NewAccountFields />
        </Form>
      )}
    </>
  );
}

/** Where an invitation link leads. */
export function Join(): ReactNode {
  const token = useLinkToken();
  const session = useSession();
  const offer = useSWR<InvitationOffer, ApiError>(
    token === undefined ? null : ['invitation', token],
    () => request<InvitationOffer>('POST', '/invitations/offer', { token }),
  );
  if (offer.error?.code === 'spent')
    return <SignInLayout title="This link no longer works" lead={offer.error.message} />;
  return (
    <Loaded from={offer}>
      {({ projectName, roles }) => (
        <SignInLayout
          title={projectName ? `Join “${projectName}”` : 'Join as an academic reader'}
          lead={
            projectName
              ? `You are invited as ${roles.join(' and ')}.`
              : 'With this account you can download the releases that are for academic users.'
          }
        >
          <Loaded from={session}>{(view) => <JoinForm token={token} session={view} />}</Loaded>
        </SignInLayout>
      )}
    </Loaded>
  );
}
