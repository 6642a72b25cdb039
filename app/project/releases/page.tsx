import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { SignedIn } from '@/components/shell/signed-in';
import { ReleasesPage } from '@/components/releases/releases-page';

export const metadata: Metadata = { title: 'Releases' };

export default function Page(): ReactNode {
  return (
    <SignedIn>
      <ReleasesPage />
    </SignedIn>
  );
}
