import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import '@/components/ui/tokens.css';
import '@/components/ui/base.css';

// Titles name no project or file, since they end up in the browser's history.
export const metadata: Metadata = { title: { default: 'Sotto', template: '%s · Sotto' } };

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
