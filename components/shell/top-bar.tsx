import { ChevronRight, LogOut, UserRound } from 'lucide-react';
import Link from 'next/link';
import { type ReactNode, useState } from 'react';
import { unsentDocuments } from '@/lib/collab/device-notes';
import type { ProjectView } from '@/lib/model/api';
import { useActiveTime } from '../progress/use-active-time';
import { Button } from '../ui/button';
import { ConfirmDialog } from '../ui/dialog';
import { Notice } from '../ui/feedback';
import { useTask } from '../ui/use-task';
import { RetentionNotice } from './retention-notice';
import styles from './shell.module.css';
import { useUser } from '../sign-in/session';
import { Brand } from '../ui/brand';
import { signOut } from './sign-out';
import { UnsentWork } from './unsent-work';

interface TopBarProps {
  project?: ProjectView;
  title?: string;
  children: ReactNode;
}

export function TopBar({ project, title, children }: TopBarProps): ReactNode {
  useActiveTime(project);
  return (
    <header className={styles.bar}>
      <nav className={styles.trail} aria-label="Breadcrumb">
        <Brand />
        {project && <ChevronRight />}
        {project && <Link href={`/project/?id=${project.id}`}>{project.name}</Link>}
        {title && <ChevronRight />}
        {title && <h1>{title}</h1>}
      </nav>
      {children}
    </header>
  );
}

/** The frame of every page but the workspace. */
export function Page({ project, children }: Omit<TopBarProps, 'title'>): ReactNode {
  const user = useUser();
  const [asking, setAsking] = useState(false);
  const task = useTask();
  const leave = (): Promise<void> => signOut(user.id);
  return (
    <>
      <TopBar project={project}>
        <Link href="/account/" className={styles.person} title="Your account and tokens">
          <UserRound /> {user.name}
        </Link>
        <Button
          variant="quiet"
          onClick={() => (unsentDocuments(user.id).length > 0 ? setAsking(true) : task.run(leave))}
        >
          <LogOut /> Sign out
        </Button>
      </TopBar>
      <main className={styles.page}>
        <Notice tone="error">{task.error}</Notice>
        <UnsentWork />
        <RetentionNotice project={project} />
        {children}
      </main>
      {asking && (
        <ConfirmDialog
          title="Some decisions are not saved"
          action="Sign out and lose them"
          onConfirm={leave}
          onClose={() => setAsking(false)}
        >
          They are only on this device, and signing out removes them. Stay signed in until the
          server has them.
        </ConfirmDialog>
      )}
    </>
  );
}
