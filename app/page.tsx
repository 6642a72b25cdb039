import type { ReactNode } from 'react';
import { SignedIn } from '@/components/shell/signed-in';
import { ProjectList } from '@/components/projects/project-list';

export default function Page(): ReactNode {
  return (
    <SignedIn>
      <ProjectList />
    </SignedIn>
  );
}
