import { Landmark } from 'lucide-react';
import type { ReactNode } from 'react';
import { request } from '../api/client';
import { Button } from '../ui/button';
import { Notice } from '../ui/feedback';
import { useTask } from '../ui/use-task';
import styles from './sign-in.module.css';

/** Sends the browser to the institution's sign-in page. */
export async function goToProvider(path: string, body: unknown): Promise<void> {
  location.assign((await request<{ url: string }>('POST', path, body)).url);
}

/**
 * The button for signing in through an institution, if the installation has one. It stands above
 * the password form.
 */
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
