import { unsentNote } from '@/lib/collab/device-notes';
import { deviceCopies } from '@/lib/collab/device-storage';
import { DocumentSession } from '@/lib/collab/document-session';
import { SYNC_PATH } from '@/lib/collab/names';
import type { DocumentView, Person, ProjectView } from '@/lib/model/api';

/** Opens a document's session in this browser, and returns it with a function that closes it. */
export function openSession(
  user: Person,
  project: Pick<ProjectView, 'id' | 'can'>,
  { id: documentId, sees }: Pick<DocumentView, 'id' | 'sees'>,
): { session: DocumentSession; close(): void } {
  const session = new DocumentSession({
    url: location.origin.replace(/^http/, 'ws') + SYNC_PATH,
    user,
    projectId: project.id,
    documentId,
    can: project.can,
    sees,
    openCopy: deviceCopies(user.id),
  });
  const note = unsentNote(user.id, documentId);
  session.subscribe(() => {
    const { ready, status } = session.getState();
    if (ready) note(status.saved);
  });

  const closing = new AbortController();
  const { signal } = closing;
  // A server on this machine stays in reach without a network, so the session goes on trying.
  for (const event of ['offline', 'online'])
    addEventListener(event, () => session.reconnect(), { signal });
  addEventListener(
    'beforeunload',
    (event) => {
      const { saved, deviceFailed } = session.getState().status;
      if (!saved && deviceFailed) event.preventDefault();
    },
    { signal },
  );
  return {
    session,
    close() {
      closing.abort();
      session.close();
    },
  };
}
