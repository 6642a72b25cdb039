import type { Metadata } from 'next';
import { type ReactNode, Suspense } from 'react';
import { ReviewPage } from '@/components/review/review-page';

export const metadata: Metadata = { title: 'Review' };

export default function Page(): ReactNode {
  return (
    <Suspense>
      <ReviewPage />
    </Suspense>
  );
}
