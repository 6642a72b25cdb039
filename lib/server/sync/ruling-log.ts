import type { Connection } from '@hocuspocus/server';
import type * as Y from 'yjs';
import { recordsOf } from '@/lib/collab/shapes';
import { rulingSchema } from '@/lib/model/decision';
import { audit } from '../audit';
import type { Database } from '../db/database';
import type { User } from '../permissions';
import { logError } from '../runtime/log';

function verdictsOf(records: readonly unknown[]): string {
  const verdicts = records.map((record) => rulingSchema.safeParse(record).data?.verdict);
  return (['hide', 'keep'] as const)
    .map((verdict) => [verdict, verdicts.filter((each) => each === verdict).length] as const)
    .flatMap(([verdict, count]) => (count > 1 ? `${verdict} × ${count}` : count > 0 ? verdict : []))
    .join(', ');
}

/** Logs each change to a document's rulings, under the account of the socket that brought it. */
export function logRulings(db: Database, rulings: Y.Doc, documentId: string): void {
  const records = recordsOf(rulings);
  records.observe(({ keys, transaction }) => {
    const actor = ((transaction.origin as Connection | undefined)?.context as { user?: User })
      ?.user;
    if (!actor) return;
    const changes = [
      ['ruling.undo', [...keys.values()].flatMap(({ oldValue }): unknown => oldValue ?? [])],
      ['ruling.make', [...keys.keys()].flatMap((key) => records.get(key) ?? [])],
    ] as const;
    async function write(): Promise<void> {
      const document = await db.document.findUnique({ where: { id: documentId } });
      for (const [action, changed] of changes) {
        if (!document || changed.length === 0) continue;
        const subject = { documentId, detail: verdictsOf(changed) };
        await audit(db, { projectId: document.projectId, actor: actor!, action, subject });
      }
    }
    write().catch((error: unknown) =>
      logError('A ruling could not be put in the audit log', error),
    );
  });
}
