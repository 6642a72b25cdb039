import type { ReactNode } from 'react';
import { Brand } from '../ui/brand';
import { Card, Stack } from '../ui/layout';
import styles from './sign-in.module.css';

/** The layout of the pages that are shown before signing in. */
export function SignInLayout({
  title,
  lead,
  children,
}: {
  title: string;
  lead?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <main className={styles.layout}>
      <Brand />
      <Card className={styles.card}>
        <Stack gap={4}>
          <Stack gap={1}>
            <h1>{title}</h1>
            {lead && <p className="muted">{lead}</p>}
          </Stack>
          {children}
        </Stack>
      </Card>
    </main>
  );
}
