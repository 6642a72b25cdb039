import type { Metadata } from 'next';
import { type ReactNode, Suspense } from 'react';
import { PublicationPage } from '@/components/releases/publication-page';

export const metadata: Metadata = { title: 'Release' };

export default function Page(): ReactNode {
  return (
    <Suspense>
      <PublicationPage />
    </Suspense>
  );
}
