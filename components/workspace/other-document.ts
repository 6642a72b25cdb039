import type { DocumentSession } from '@/lib/collab/document-session';
import type { SharedWork } from '@/lib/collab/session-state';
import type { DocumentView, Person, ProjectView } from '@/lib/model/api';
import type { Content } from '@/lib/model/segment';
import { withCorrections } from '@/lib/plan/corrections';
import { standingDecisions } from '@/lib/plan/standing';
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
  const document = await request<DocumentView>('GET', `/documents/${documentId}`);
  const { session, close } = openSession(user, project, document);
  session.setSource(content);
  try {
    const { work } = await session.until(({ synced }) => synced);
    decide(session, work, withCorrections(content, standingDecisions(work.layers, work.rulings)));
    await session.until(({ status }) => status.saved);
  } finally {
    close();
  }
}
