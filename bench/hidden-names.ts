// What the index of hidden names costs in a large project, and how soon a name reaches another document.
// The entries of all but two documents are put straight into the database.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type IndexChanges, readChanges } from '@/lib/collab/index-copy';
import type { Content } from '@/lib/model/segment';
import { ENTRY_VERSION } from '@/lib/plan/index-entry';
import { raiseRevision } from '@/lib/server/changes/revisions';
import type { Database } from '@/lib/server/db/database';
import { openInstallation } from '@/lib/server/installation/open';
import { currentIndex } from '@/lib/server/names/current';
import { withCleanUp } from '@/lib/server/runtime/clean-up';
import { type Member, percentile, withInstallation } from './installation';
import { describeMachine } from './measure';

const [DOCUMENTS, NAMES_EACH, TAKEN_WORDS_EACH] = [5000, 5, 10];
const [READERS, ROUNDS] = [3, 20];

/** A word of letters that no other number gives. */
function wordFor(number: number): string {
  return `Z${[...String(number)].map((digit) => 'aeioulmnrs'[Number(digit)]).join('')}`;
}

async function seed(db: Database, projectId: string, userId: string): Promise<void> {
  const revision = await raiseRevision(db, projectId, 'names');
  const documents = Array.from({ length: DOCUMENTS }, (_, at) => ({
    id: randomUUID(),
    people: Array.from({ length: NAMES_EACH }, (_each, own) => at * NAMES_EACH + own + 1),
  }));
  const nameOf = (number: number): string => `${wordFor(number % 1500)} ${wordFor(number)}`;
  await db.document.createMany({
    data: documents.map(({ id }) => ({
      id,
      projectId,
      fileName: 'a.txt',
      format: 'text',
      wordCount: 1,
    })),
  });
  await db.nameEntry.createMany({
    data: documents.map(({ id: documentId, people }, at) => ({
      ...{ documentId, projectId, revision, version: ENTRY_VERSION, addedAt: new Date(at) },
      names: JSON.stringify({
        hidden: people.map((each) => ({ name: nameOf(each), category: 'person', by: [userId] })),
        kept: [],
        takenWords: Array.from({ length: TAKEN_WORDS_EACH }, (_, own) => wordFor(at + own)),
      }),
    })),
  });
  await db.label.createMany({
    data: documents
      .flatMap(({ people }) => people)
      .map((number) => {
        return {
          projectId,
          number,
          category: 'person',
          entityId: `person:${nameOf(number).toLowerCase()}`,
        };
      }),
  });
}

async function msOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function timesOf(
  work: (round: number) => Promise<unknown>,
  longestPauseMs = 0,
): Promise<number[]> {
  const times: number[] = [];
  for (; times.length < ROUNDS; await sleep(Math.random() * longestPauseMs))
    times.push(await msOf(() => work(times.length)));
  return times;
}

function report(what: string, times: readonly number[]): void {
  const [median, top] = [0.5, 0.99].map((share) => percentile(times, share).toFixed(0));
  console.log(`${what}: median ${median} ms, 99% ${top} ms, of ${times.length}`);
}

function changesFor(member: Member, projectId: string, stamp?: string): Promise<IndexChanges> {
  return readChanges((path) => member.call('GET', path), projectId, stamp);
}

console.log(describeMachine());
await withInstallation((admin, dataFolder) =>
  withCleanUp(async (defer) => {
    const stores = await openInstallation({ dataFolder }, defer);
    const words = Array.from({ length: ROUNDS }, (_, at) => `Q${wordFor(at + 10).toLowerCase()}`);
    const file = { 'a.txt': new Blob([words.join(', ')]) };
    const source = await admin.upload(file);
    const { projectId } = source;
    const other = await admin.addDocument(projectId, file);
    await seed(stores.db, projectId, admin.user.id);

    const index = (): Promise<unknown> => currentIndex(stores, projectId);
    report('currentIndex, first', [await msOf(index)]);
    report('currentIndex, unchanged', await timesOf(index));
    // The server resolves the project once it has been left alone.
    await sleep(15_000);
    const all = await changesFor(admin, projectId);
    console.log(
      `The whole index with its labels: ${(JSON.stringify(all).length / 1e6).toFixed(1)} MB`,
    );
    report('Fetching it', await timesOf(() => changesFor(admin, projectId)));
    report('Asking for changes', await timesOf(() => changesFor(admin, projectId, all.stamp)));

    let isReading = true;
    const others: number[] = [];
    const asking = (async () => {
      for (; isReading; await sleep(10))
        others.push(await msOf(() => admin.call('GET', `/documents/${other.id}`)));
    })();
    await Promise.all(
      Array.from({ length: READERS }, () => timesOf(() => changesFor(admin, projectId))),
    );
    isReading = false;
    await asking;
    report(`Another request, while ${READERS} pages fetch it over and over`, others);

    const { segments } = await admin.call<Content>('GET', `/documents/${source.id}/content`);
    const [writing, open] = [admin.open(source), admin.open(other)];
    await Promise.all([writing, open].map((each) => each.until(({ synced }) => synced)));
    async function hideAndWait(round: number): Promise<void> {
      const name = words[round]!;
      const { id: segmentId, text } = segments[0]!;
      const range = { segmentId, start: text.indexOf(name), end: text.indexOf(name) + name.length };
      writing.decide([{ ...range, kind: 'mention', verdict: 'hide', category: 'person' }]);
      for (let items: unknown[] = []; !JSON.stringify(items).includes(name);) {
        const told = open.getState().revisions;
        await open.until(({ revisions }) => revisions !== told);
        ({ items } = await changesFor(admin, projectId, all.stamp));
      }
    }
    report(
      'From a key press until another document has the name',
      await timesOf(hideAndWait, 2000),
    );
    for (const session of [writing, open]) session.close();
  }),
);
