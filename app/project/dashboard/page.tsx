import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { SignedIn } from '@/components/shell/signed-in';
import { DashboardPage } from '@/components/dashboard/dashboard-page';

export const metadata: Metadata = { title: 'Dashboard' };

export default function Page(): ReactNode {
  return (
    <SignedIn>
      <DashboardPage />
    </SignedIn>
  );
}
