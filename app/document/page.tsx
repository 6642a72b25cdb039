import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { SignedIn } from '@/components/account/signed-in';
import { DocumentPage } from '@/components/workspace/document-page';

export const metadata: Metadata = { title: 'Document' };

export default function Page(): ReactNode {
  return (
    <SignedIn>
      <DocumentPage />
    </SignedIn>
  );
}
