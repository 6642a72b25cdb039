'use client';

import type { ReactNode } from 'react';
import { Stack } from '../ui/layout';
import { useUser } from './signed-in';
import { Tokens } from './tokens';
import { Page } from './top-bar';
import { WaysIn } from './ways-in';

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
      <WaysIn />
      <Tokens />
    </Page>
  );
}
