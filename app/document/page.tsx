import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { SignedIn } from '@/components/shell/signed-in';
import { DocumentPage } from '@/components/document/document-page';

export const metadata: Metadata = { title: 'Document' };

export default function Page(): ReactNode {
  return (
    <SignedIn>
      <DocumentPage />
    </SignedIn>
  );
}
