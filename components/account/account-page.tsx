'use client';

import type { ReactNode } from 'react';
import { Page } from '../shell/top-bar';
import { useUser } from '../sign-in/session';
import { Stack } from '../ui/layout';
import { SignInMethods } from './sign-in-methods';
import { Tokens } from './tokens';

export function AccountPage(): ReactNode {
  const { name, email } = useUser();
  return (
    <Page>
      <Stack gap={1}>
        <h1>Your account</h1>
        <p className="muted">
          {name} · {email}
        </p>
      </Stack>
      <SignInMethods />
      <Tokens />
    </Page>
  );
}
