import { disagreementsOf } from '@/lib/adjudication/disagreements';
import { readPositions } from '@/lib/collab/read-progress';
import { pause } from '@/lib/model/pause';
import type { Summary } from '@/lib/model/progress';
import { planDocument } from '@/lib/plan';
import { withoutCorrections } from '@/lib/plan/corrections';
import { effectiveDecisions, ofKind } from '@/lib/plan/effective-decisions';
import { openProposals } from '@/lib/plan/open-proposals';
import { sensitivityOf } from '@/lib/progress/sensitivity';
import { shareReader } from '@/lib/progress/share-read';
import { documentById } from '../content';
import { decidedDocument } from '../decisions';
import { proposalsIn } from '../detection';
import { explain } from '../http/errors';
import { enqueueOnce } from '../queue/enqueue';
import type { Job } from '../queue/job';
import { yieldToUrgentWork } from '../queue/urgent-work';
import { currentProject } from '../resolver';
import type { Stores } from '../storage/stores';
import { loadStored } from '../yjs';
import { type DocumentState, statesOf, type StoredCounts } from './states';

/** After this long the job starts afresh, so that newer changes and other jobs get their turn. */
const TURN_MS = 20_000;

async function counterFor(
  stores: Stores,
  projectId: string,
  signal: AbortSignal,
): Promise<(state: DocumentState) => Promise<Summary>> {
  const { db } = stores;
  const { project, settings, policy } = await currentProject(stores, projectId);

  return async ({ id, activity }) => {
    const decided = await decidedDocument(stores, await documentById(db, id));
    const found = await proposalsIn(stores, id, decided.content, settings, signal);
    const document = planDocument(project, id, decided);
    const { content, layers, rulings, plan } = document;
    const keeps = ofKind(effectiveDecisions(layers, rulings), 'mention', 'keep');
    await pause();
    const undecided = openProposals(document, found, policy).length;
    await pause();
    const disagreements = disagreementsOf(document);
    const shareOf = shareReader(withoutCorrections(content));
    const read: Summary['read'] = {};
    for (const { name, ownerId } of activity.filter((each) => each.name.startsWith('reading:')))
      read[ownerId!] = shareOf(readPositions(await loadStored(db, name)));
    return {
      read,
      deciders: layers
        .filter(({ decisions }) => decisions.length > 0)
        .map(({ ownerId }) => ownerId),
      undecided,
      disagreements: disagreements.length,
      exposed: 0,
      risk: disagreements[0]?.risk ?? 0,
      ...sensitivityOf(content, plan.spans, [...found, ...keeps]),
    };
  };
}

/**
 * Brings the dashboard's counts up to date. Documents that have changed themselves come before
 * those that only another document's change affects.
 */
export const countProgress: Job = {
  isDispensable: true,

  async record({ db }, id) {
    return (await db.project.count({ where: { id } })) > 0;
  },

  async run(stores, projectId, { signal }) {
    const { db } = stores;
    const { projectStamp, states } = await statesOf(db, projectId);
    const due = states
      .filter(({ isDue }) => isDue)
      .sort((a, b) => Number(b.isStale) - Number(a.isStale));
    let counter: ReturnType<typeof counterFor> | undefined;
    const end = Date.now() + TURN_MS;
    for (const state of due) {
      if (Date.now() > end) return enqueueOnce(db, 'count-progress', projectId);
      await yieldToUrgentWork();
      const counted: StoredCounts = { at: Date.now(), projectStamp };
      try {
        const count = await (counter ??= counterFor(stores, projectId, signal));
        counted.summary = await count(state);
      } catch (error) {
        signal.throwIfAborted();
        if ((await db.document.count({ where: { id: state.id } })) === 0) continue;
        counted.error = explain(error).message;
      }
      await db.$executeRaw`
        INSERT INTO "DocumentSummary" SELECT id, ${state.stamp}, ${JSON.stringify(counted)}::jsonb
        FROM "Document" WHERE id = ${state.id}
        ON CONFLICT ("documentId") DO UPDATE SET stamp = excluded.stamp, counts = excluded.counts`;
      signal.throwIfAborted();
    }
  },
};
