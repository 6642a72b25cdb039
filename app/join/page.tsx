import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Join } from '@/components/sign-in/join';

export const metadata: Metadata = { title: 'Invitation' };

export default function Page(): ReactNode {
  return <Join />;
}
