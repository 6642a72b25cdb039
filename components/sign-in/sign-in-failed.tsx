'use client';

import type { ReactNode } from 'react';
import { isSignInProblem, SIGN_IN_PROBLEMS } from '@/lib/model/sign-in';
import { LinkButton } from '../ui/button';
import { Row } from '../ui/layout';
import { useLinkToken } from '../ui/use-link-token';
import { SignInLayout } from './sign-in-layout';

export function SignInFailed(): ReactNode {
  const code = useLinkToken() ?? '';
  return (
    <SignInLayout title="That did not work" lead={isSignInProblem(code) && SIGN_IN_PROBLEMS[code]}>
      <Row>
        <LinkButton href="/">Back to Sotto</LinkButton>
      </Row>
    </SignInLayout>
  );
}
