import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { SignedIn } from '@/components/shell/signed-in';
import { CandidatePage } from '@/components/releases/candidate-page';

export const metadata: Metadata = { title: 'Candidate' };

export default function Page(): ReactNode {
  return (
    <SignedIn>
      <CandidatePage />
    </SignedIn>
  );
}
