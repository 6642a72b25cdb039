import { type ReactNode, useEffect, useState } from 'react';
import type { DocumentView, ProjectView } from '@/lib/model/api';
import { useApi } from '../api/client';
import { openSession } from '../api/open-session';
import { useUser } from '../sign-in/session';
import { Notice } from '../ui/feedback';

/** Sends what this device holds of one document, and says so until the server has it. */
export function UnsentDocument({ documentId }: { documentId: string }): ReactNode {
  const user = useUser();
  const { data: document, error } = useApi<DocumentView>(`/documents/${documentId}`);
  const { data: project } = useApi<ProjectView>(
    document ? `/projects/${document.projectId}` : null,
  );
  const [sent, setSent] = useState(false);

  useEffect(() => {
    if (!project || !document || sent) return;
    const { session, close } = openSession(user, project, document);
    session.subscribe(() => {
      const { synced, status } = session.getState();
      if (synced && status.saved) setSent(true);
    });
    return close;
  }, [user, project, document, sent]);

  if (sent || error?.code === 'not-found') return null;
  return (
    <Notice tone="warning">
      Some of your decisions on {document?.fileName ?? 'a document'} are only on this device. They
      are sent as soon as the server answers.
    </Notice>
  );
}
