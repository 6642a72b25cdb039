import dynamic from 'next/dynamic';
import { type ReactNode, useState } from 'react';
import { unsentDocuments } from '@/lib/collab/device-notes';
import { useUser } from './signed-in';

// It brings the whole sync client, which most visits to these pages do not need.
const Sender = dynamic(async () => (await import('./sender')).Sender, { ssr: false });

/** Sends what earlier visits left on this device, without their documents being opened again. */
export function UnsentWork(): ReactNode {
  const user = useUser();
  const [documentIds] = useState(() => unsentDocuments(user.id));
  return documentIds.map((id) => <Sender key={id} documentId={id} />);
}
