import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { SignedIn } from '@/components/shell/signed-in';
import { SchemePage } from '@/components/schemes/scheme-page';

export const metadata: Metadata = { title: 'Scheme' };

export default function Page(): ReactNode {
  return (
    <SignedIn>
      <SchemePage />
    </SignedIn>
  );
}
