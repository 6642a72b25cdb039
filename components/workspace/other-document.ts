import type { DocumentSession, SharedWork } from '@/lib/collab/document-session';
import type { Person, ProjectView } from '@/lib/model/api';
import type { Content } from '@/lib/model/segment';
import { request } from '../api/client';
import { openSession } from './open-session';

/** Decides in a document that is not on screen, with the same rights, and waits until it is saved. */
export async function decideIn(
  user: Person,
  project: ProjectView,
  documentId: string,
  decide: (session: DocumentSession, work: SharedWork, content: Content) => void,
): Promise<void> {
  const content = await request<Content>('GET', `/documents/${documentId}/content`);
  const { session, close } = openSession(user, project, documentId);
  try {
    const { work } = await session.until(({ ready }) => ready);
    decide(session, work, content);
    await session.until(({ status }) => status.saved);
  } finally {
    close();
  }
}
