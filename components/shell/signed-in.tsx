'use client';

import { type ReactNode, Suspense, useEffect } from 'react';
import { Loaded } from '../api/loaded';
import { dropDeleted } from '../offline/drop-deleted';
import { dropUnfinished } from '../offline/drop-unfinished';
import { useOfflineCopiesOf } from '../offline/use-offline-copies';
import { SetupForm, SignInForm } from '../sign-in/forms';
import { InstitutionButton } from '../sign-in/institution-button';
import { UserContext, useSession } from '../sign-in/session';
import { SignInLayout } from '../sign-in/sign-in-layout';

/** Shows its children to someone who is signed in. Others sign in on the spot, keeping the address. */
export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const answer = useSession();
  const userId = answer.data?.user?.id;
  useOfflineCopiesOf(userId);
  useEffect(() => {
    // Cleaning up needs the server, so it is tried again when the network is back.
    const drop = (): void =>
      void dropUnfinished()
        .finally(dropDeleted)
        .catch(() => {});
    drop();
    addEventListener('online', drop);
    return () => removeEventListener('online', drop);
  }, []);
  return (
    <Loaded from={answer}>
      {({ user, setup, institution }) => {
        if (user) {
          return (
            <UserContext key={user.id} value={user}>
              <Suspense>{children}</Suspense>
            </UserContext>
          );
        }
        return setup ? (
          <SignInLayout
            title="Welcome to Sotto"
            lead="You are the first here. Create your account, then invite your team."
          >
            <SetupForm needsToken={setup.needsToken} />
          </SignInLayout>
        ) : (
          <SignInLayout
            title="Sign in"
            lead="No account? Ask your project’s manager for an invitation link."
          >
            <InstitutionButton name={institution} />
            <SignInForm />
          </SignInLayout>
        );
      }}
    </Loaded>
  );
}
