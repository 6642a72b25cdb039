// How long a layer takes to open after a year of edits, beside one with the same decisions from a day.
import { setTimeout as sleep } from 'node:timers/promises';
import * as Y from 'yjs';
import { syncName } from '@/lib/collab/names';
import { decide, recordsOf } from '@/lib/collab/shapes';
import type { DocumentView } from '@/lib/model/api';
import { openInstallation } from '@/lib/server/installation/open';
import { withCleanUp } from '@/lib/server/runtime/clean-up';
import { compactAll } from '@/lib/server/yjs/compaction';
import { registerSyncDocument, updatesOf } from '@/lib/server/yjs/store';
import { type Member, percentile, withInstallation } from './installation';
import { describeMachine } from './measure';

const STANDING = 2000;
const [DAYS, CHANGES_A_DAY] = [250, 100];
const ROUNDS = 9;

/** Each decision is an update, as in the page. On each later day, some give way to new ones. */
function updatesOver(days: number): Uint8Array[] {
  const [doc, updates, ids] = [new Y.Doc(), [] as Uint8Array[], [] as string[]];
  doc.on('update', (update) => updates.push(update));
  for (let step = 0; step < STANDING + days * CHANGES_A_DAY; step++) {
    if (step >= STANDING && step % CHANGES_A_DAY === 0) doc.clientID++;
    const start = (step * 7919) % STANDING;
    const draft = {
      kind: 'mention',
      verdict: 'hide',
      category: 'person',
      segmentId: 's0',
      start,
      end: start + 1,
    } as const;
    ids[start] = decide(doc, [draft], ids.slice(start, start + 1).filter(Boolean))[0]!.id;
  }
  return updates;
}

/** From the socket's opening until the client has the layer, with a server that has not loaded it. */
async function msToOpen(member: Member, document: DocumentView): Promise<number> {
  const times: number[] = [];
  while (times.length < ROUNDS) {
    const start = performance.now();
    const session = member.open(document);
    await session.until(({ synced }) => synced);
    times.push(performance.now() - start);
    if (recordsOf(session['layers'].get(member.user.id)!.doc).size !== STANDING)
      throw new Error('Decisions are missing.');
    session.close();
    await sleep(300);
  }
  return percentile(times, 0.5);
}

console.log(describeMachine());
await withInstallation((admin, dataFolder) =>
  withCleanUp(async (defer) => {
    const { db } = await openInstallation({ dataFolder }, defer);
    async function documentAfter(days: number): Promise<DocumentView & { name: string }> {
      const document = await admin.upload({ 'a.txt': new Blob(['word '.repeat(STANDING)]) });
      const target = { kind: 'layer', documentId: document.id, ownerId: admin.user.id } as const;
      await registerSyncDocument(db, target, document.projectId);
      const name = syncName(target);
      await db.syncUpdate.createMany({
        data: updatesOver(days).map((bytes) => ({ name, bytes: Buffer.from(bytes) })),
      });
      return { ...document, name };
    }
    async function measure(
      what: string,
      document: DocumentView & { name: string },
    ): Promise<number> {
      const [ms, rows] = [await msToOpen(admin, document), await updatesOf(db, document.name)];
      const kilobytes = rows.reduce((sum, { bytes }) => sum + bytes.length, 0) / 1024;
      console.log(`${what}: ${ms.toFixed(0)} ms, ${rows.length} rows, ${kilobytes.toFixed(0)} kB`);
      return ms;
    }
    const [day, year] = [await documentAfter(0), await documentAfter(DAYS)];
    const dayMs = await measure('A day, as written', day);
    await measure('A year, as written', year);
    await compactAll(db, undefined, Date.now() + 3_600_000);
    await measure('A day, compacted', day);
    console.log(
      `Ratio to a day as written: ${((await measure('A year, compacted', year)) / dayMs).toFixed(2)}`,
    );
  }),
);
process.exit();
