import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { SignedIn } from '@/components/shell/signed-in';
import { ProjectPage } from '@/components/projects/project-page';

export const metadata: Metadata = { title: 'Project' };

export default function Page(): ReactNode {
  return (
    <SignedIn>
      <ProjectPage />
    </SignedIn>
  );
}
