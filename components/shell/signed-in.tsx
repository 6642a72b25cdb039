'use client';

import { createContext, type ReactNode, Suspense, use, useEffect } from 'react';
import useSWR from 'swr';
import type { SessionView, UserView } from '@/lib/model/api';
import { type ApiError, request } from '../api/client';
import { type Answer, Loaded } from '../api/loaded';
import { dropDeleted } from '../offline/drop-deleted';
import { dropUnfinished } from '../offline/drop-unfinished';
import { useOfflineCopiesOf } from '../offline/use-offline-copies';
import { InstitutionButton } from '../sign-in/institution-button';
import { Door, SetupForm, SignInForm } from '../sign-in/sign-in-layout';
import { finishSignOut } from './sign-out';

const UserContext = createContext<UserView | null>(null);

export function useSession(): Answer<SessionView> {
  const read = (): Promise<SessionView> => finishSignOut().then(() => request('GET', '/session'));
  return useSWR<SessionView, ApiError>('/session', read, { dedupingInterval: 0 });
}

export function useUser(): UserView {
  return use(UserContext)!;
}

/** Shows its children to someone who is signed in. Others sign in on the spot, keeping the address. */
export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const answer = useSession();
  const userId = answer.data?.user?.id;
  useOfflineCopiesOf(userId);
  useEffect(() => {
    // Without the server it fails, and is tried again when the network is back.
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
          <Door
            title="Welcome to Sotto"
            lead="You are the first here. Create your account, then invite your team."
          >
            <SetupForm needsToken={setup.needsToken} />
          </Door>
        ) : (
          <Door
            title="Sign in"
            lead="No account? Ask your project’s manager for an invitation link."
          >
            <InstitutionButton name={institution} />
            <SignInForm />
          </Door>
        );
      }}
    </Loaded>
  );
}
