import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { SignedIn } from '@/components/shell/signed-in';
import { DetectionPage } from '@/components/detection/detection-page';

export const metadata: Metadata = { title: 'Finding names' };

export default function Page(): ReactNode {
  return (
    <SignedIn>
      <DetectionPage />
    </SignedIn>
  );
}
