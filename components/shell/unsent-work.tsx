import dynamic from 'next/dynamic';
import { type ReactNode, useState } from 'react';
import { unsentDocuments } from '@/lib/collab/device-notes';
import { useUser } from '../sign-in/session';
import { Notice } from '../ui/feedback';

// Loaded lazily, since it brings the whole sync client, which most visits to these pages do not
// need.
const UnsentDocument = dynamic<{ documentId: string }>(
  () =>
    import('./unsent-document').then(
      (loaded) => loaded.UnsentDocument,
      () => NotSent,
    ),
  { ssr: false },
);

function NotSent(): ReactNode {
  return (
    <Notice tone="warning">
      Some of your decisions are only on this device. Reload the page once the server answers.
    </Notice>
  );
}

/** Sends what earlier visits left on this device, without their documents being opened again. */
export function UnsentWork(): ReactNode {
  const user = useUser();
  const [documentIds] = useState(() => unsentDocuments(user.id));
  return documentIds.map((id) => <UnsentDocument key={id} documentId={id} />);
}
