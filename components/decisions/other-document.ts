import type { DocumentSession } from '@/lib/collab/document-session';
import type { HistoryStep, UndoDirection } from '@/lib/collab/history';
import type { SharedWork } from '@/lib/collab/session-state';
import type { DocumentView, Person, ProjectView } from '@/lib/model/api';
import type { Content } from '@/lib/model/segment';
import { withCorrections } from '@/lib/plan/corrections';
import { effectiveDecisions } from '@/lib/plan/effective-decisions';
import { request } from '../api/client';
import { openSession } from '../api/open-session';
import { currentWorkFor } from '../view/current-work';

export type Deciding = (session: DocumentSession, work: SharedWork, content: Content) => void;

/**
 * Calls `decide` with the corrected text, and with each decision at its present place in that text.
 */
export function decideOn(session: DocumentSession, source: Content, decide: Deciding): void {
  const work = currentWorkFor(source, [])(session.getState().work);
  decide(session, work, withCorrections(source, effectiveDecisions(work.layers, work.rulings)));
}

/** Decides in a document that is not on screen, with the same rights, and waits until it is saved. */
export async function decideIn(
  user: Person,
  project: ProjectView,
  documentId: string,
  decide: Deciding,
): Promise<void> {
  const content = await request<Content>('GET', `/documents/${documentId}/content`);
  const document = await request<DocumentView>('GET', `/documents/${documentId}`);
  const { session, close } = openSession(user, project, document);
  session.setSource(content);
  try {
    await session.until(({ synced }) => synced);
    decideOn(session, content, decide);
    await session.until(({ status }) => status.saved);
  } finally {
    close();
  }
}

/** What one step of a page's history did in other documents. */
export class StepsElsewhere {
  private readonly steps = new Map<string, { step: HistoryStep; isUndone: boolean }>();
  private turn = Promise.resolve();

  constructor(
    private readonly user: Person,
    private readonly project: ProjectView,
  ) {}

  get isEmpty(): boolean {
    return this.steps.size === 0;
  }

  decideIn(documentId: string, decide: Deciding): Promise<void> {
    return decideIn(this.user, this.project, documentId, (session, work, content) => {
      const step = session.history.asOneStep('', () => decide(session, work, content));
      if (step.swaps.length > 0) this.steps.set(documentId, { step, isUndone: false });
    });
  }

  /**
   * Undoes or redoes the step in each document. Calls run one after another, and after a failure
   * the next call goes on where that one stopped.
   */
  reverse(direction: UndoDirection): Promise<void> {
    const run = async (): Promise<void> => {
      for (const [documentId, each] of this.steps) {
        if (each.isUndone === (direction === 'undo')) continue;
        await decideIn(this.user, this.project, documentId, ({ history }) => {
          history.reverse(each.step);
          each.isUndone = !each.isUndone;
        });
      }
    };
    return (this.turn = this.turn.then(run, run));
  }
}
