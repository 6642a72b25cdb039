import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { SignInFailed } from '@/components/sign-in/sign-in-failed';

export const metadata: Metadata = { title: 'Sign-in' };

export default function Page(): ReactNode {
  return <SignInFailed />;
}
