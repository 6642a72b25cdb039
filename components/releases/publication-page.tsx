'use client';

import { Download } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import useSWR from 'swr';
import type { PublicationView } from '@/lib/model/release';
import { type ApiError, apiUrl, request } from '../api/client';
import { Loaded } from '../api/loaded';
import { SignInForm } from '../sign-in/forms';
import { InstitutionButton } from '../sign-in/institution-button';
import { useSession } from '../sign-in/session';
import { SignInLayout } from '../sign-in/sign-in-layout';
import { LinkButton } from '../ui/button';
import { Notice } from '../ui/feedback';
import { Field, Input, TextArea } from '../ui/field';
import { Form } from '../ui/form';
import { formatBytes } from '../ui/format';
import { Row } from '../ui/layout';
import { useLinkToken } from '../ui/use-link-token';
import styles from './releases.module.css';

const NOTES: Partial<Record<PublicationView['gate'], string>> = {
  withdrawn: 'This release is no longer available.',
  'sign-in': 'This release is for academic users. Sign in, or ask its publisher for an account.',
  'not-academic': 'This release is for academic users. Ask its publisher to invite you as one.',
  waiting:
    'Your request has been sent. Bookmark this page: the download appears here once it is granted. No e-mail is sent.',
  refused: 'Your request was not granted.',
};

function RequestForm({ path }: { path: string }): ReactNode {
  async function ask(fields: object): Promise<void> {
    location.assign(
      `#${(await request<{ token: string }>('POST', `${path}/requests`, fields)).token}`,
    );
  }
  return (
    <Form action="Ask for access" onSubmit={ask}>
      <Field label="Name">
        <Input name="name" autoComplete="name" required />
      </Field>
      <Field label="E-mail address">
        <Input name="email" type="email" autoComplete="email" required />
      </Field>
      <Field label="What you will use it for">
        <TextArea name="purpose" rows={4} required />
      </Field>
    </Form>
  );
}

/** A release's own page, for anyone with its address. */
export function PublicationPage(): ReactNode {
  const path = `/publications/${encodeURIComponent(useSearchParams().get('id') ?? '')}`;
  const token = useLinkToken();
  const session = useSession().data;
  const userId = session?.user?.id;
  const answer = useSWR<PublicationView, ApiError>(
    token === undefined ? null : [path, token, userId],
    async () => {
      if (token) await request('POST', `${path}/ticket`, { token });
      return request<PublicationView>('GET', path);
    },
    { keepPreviousData: true },
  );
  if (answer.error?.code === 'not-found')
    return <SignInLayout title="Not found" lead={answer.error.message} />;
  return (
    <Loaded from={answer}>
      {({ title, description, creators, publisher, doi, licence, bytes, gate }) => (
        <SignInLayout
          title={title}
          lead={[creators.join('; '), publisher, doi && `doi:${doi}`].filter(Boolean).join('. ')}
        >
          {description && <p className={styles.prose}>{description}</p>}
          <p className={`muted small ${styles.prose}`}>Licence: {licence}</p>
          <Notice>{NOTES[gate]}</Notice>
          {gate === 'sign-in' && <InstitutionButton name={session?.institution} />}
          {gate === 'sign-in' && <SignInForm />}
          {gate === 'ask' && <RequestForm path={path} />}
          {gate === 'none' && (
            <Row>
              <LinkButton href={apiUrl(`${path}/download`)} download>
                <Download /> Download ({formatBytes(bytes)})
              </LinkButton>
              <span className="muted small">A BagIt zip. Downloads are logged.</span>
            </Row>
          )}
        </SignInLayout>
      )}
    </Loaded>
  );
}
