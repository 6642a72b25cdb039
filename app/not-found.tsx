import Link from 'next/link';
import type { ReactNode } from 'react';
import { EmptyState } from '@/components/ui/feedback';

export default function NotFound(): ReactNode {
  return (
    <main>
      <EmptyState
        title="There is no such page"
        action={<Link href="/">Go to your projects</Link>}
      />
    </main>
  );
}
