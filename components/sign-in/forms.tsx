import type { ReactNode } from 'react';
import { MIN_PASSWORD_LENGTH } from '@/lib/model/api';
import { refresh, request } from '../api/client';
import { Field, Input } from '../ui/field';
import { Form } from '../ui/form';

export function NewAccountFields(): ReactNode {
  return (
    <>
      <Field label="Name" hint="Your colleagues see it beside your decisions.">
        <Input name="name" autoComplete="name" required autoFocus />
      </Field>
      <Field label="E-mail address">
        <Input name="email" type="email" autoComplete="username" required />
      </Field>
      <Field label="Password" hint={`At least ${MIN_PASSWORD_LENGTH} characters.`}>
        <Input
          name="password"
          type="password"
          autoComplete="new-password"
          minLength={MIN_PASSWORD_LENGTH}
          required
        />
      </Field>
    </>
  );
}

async function enter(path: string, fields: unknown): Promise<void> {
  await request('POST', path, fields);
  await refresh('/session');
}

export function SignInForm({ aside }: { aside?: ReactNode }): ReactNode {
  return (
    <Form action="Sign in" aside={aside} onSubmit={(fields) => enter('/session', fields)}>
      <Field label="E-mail address">
        <Input name="email" type="email" autoComplete="username" required autoFocus />
      </Field>
      <Field label="Password">
        <Input name="password" type="password" autoComplete="current-password" required />
      </Field>
    </Form>
  );
}

export function SetupForm({ needsToken }: { needsToken: boolean }): ReactNode {
  return (
    <Form action="Create the admin account" onSubmit={(fields) => enter('/setup', fields)}>
      <NewAccountFields />
      {needsToken && (
        <Field label="Setup token" hint="Sotto printed it in the terminal when it started.">
          <Input name="token" autoComplete="off" required />
        </Field>
      )}
    </Form>
  );
}
