import { Landmark } from 'lucide-react';
import type { ReactNode } from 'react';
import { request } from '../api/client';
import { Button } from '../ui/button';
import { Notice } from '../ui/feedback';
import { useTask } from '../ui/use-task';
import styles from './sign-in.module.css';

/** Leaves for the institution's own pages. */
export async function goToProvider(path: string, body: unknown): Promise<void> {
  location.assign((await request<{ url: string }>('POST', path, body)).url);
}

/** Stands above a password form, where the installation has an institution. */
export function InstitutionButton({
  name,
  invitation,
}: {
  name?: string;
  invitation?: string;
}): ReactNode {
  const { busy, error, run } = useTask();
  if (!name) return null;
  function go(): Promise<void> {
    const { pathname, search, hash } = location;
    const aim = invitation ? { invitation } : { returnTo: pathname + search + hash };
    return goToProvider('/oidc/sign-in', aim);
  }
  return (
    <>
      <Button className={styles.wide} disabled={busy} onClick={() => run(go)}>
        <Landmark /> {invitation ? 'Join' : 'Sign in'} through {name}
      </Button>
      <Notice tone="error">{error}</Notice>
      <p className={styles.or}>or with a password</p>
    </>
  );
}
