/** `npx tsx bench/dashboard.ts`: opens the dashboard of 1,000 documents in Chromium. */
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import * as Y from 'yjs';
import { syncName } from '@/lib/collab/names';
import { markRead } from '@/lib/collab/read-progress';
import { decide } from '@/lib/collab/shapes';
import type { DocumentView } from '@/lib/model/api';
import type { DashboardView } from '@/lib/model/progress';
import type { Content } from '@/lib/model/segment';
import { serve } from '@/lib/server/app/serve';
import { chromiumPath } from '@/testing/chromium';
import { Member, percentile } from './installation';
import { benchFolder, describeMachine } from './measure';

const DOCUMENTS = Number(process.argv[2] ?? 1000);
const ANNOTATORS = 5;
const LINES = 16;
const ROUNDS = 11;

/** 160 words. Each document has a name of its own, spelt from its number. */
function textOf(number: number): string {
  const syllables = [...String(number)].map(
    (digit) => 'ba ke li mo nu ra se ti vo zu'.split(' ')[Number(digit)],
  );
  return `Anna Ber${syllables.join('')} told us about the old house in Leeds.\n`.repeat(LINES);
}

const server = await serve({
  host: '127.0.0.1',
  port: 0,
  dataFolder: path.join(benchFolder(), 'data'),
});
try {
  const { db } = server.services;
  const admin = await new Member(server.url).join('admin');
  const first = await admin.upload({ '0.txt': new Blob([textOf(0)]) });
  const { projectId } = first;
  const base = `/projects/${projectId}`;
  const documentIds = [first.id];
  for (let number = 1; number < DOCUMENTS; number++) {
    const form = new FormData();
    form.append('files', new Blob([textOf(number)]), `${number}.txt`);
    documentIds.push((await admin.call<DocumentView>('POST', `${base}/documents`, form)).id);
  }
  const userIds: string[] = [];
  for (let number = 0; number < ANNOTATORS; number++) {
    const { token } = await admin.call<{ token: string }>('POST', `${base}/invitations`, {
      roles: ['annotator'],
    });
    userIds.push((await new Member(server.url).join(`annotator${number}`, token)).user.id);
  }
  await admin.call('PUT', `${base}/assignments`, {
    documentIds,
    userIds,
    shareTwice: 0.5,
    mode: 'independent',
  });

  // Everybody has read their documents and decided on each line, an update at a time.
  const { segments } = await admin.call<Content>('GET', `/documents/${first.id}/content`);
  for (const [at, { documentId, userId }] of (await db.assignment.findMany()).entries()) {
    for (const kind of ['layer', 'reading'] as const) {
      const name = syncName({ kind, documentId, ownerId: userId });
      const doc = new Y.Doc();
      const data: { bytes: Uint8Array<ArrayBuffer> }[] = [];
      doc.on('update', (bytes) => data.push({ bytes: new Uint8Array(bytes) }));
      segments
        .filter(({ hidden }) => !hidden)
        .forEach(({ id: segmentId, text }, line) => {
          if (kind === 'reading') return markRead(doc, [line]);
          const verdict = (at + line) % 9 === 0 ? 'keep' : 'hide';
          const end = text.indexOf(' told');
          decide(doc, [{ kind: 'mention', verdict, category: 'person', segmentId, start: 0, end }]);
        });
      await db.syncDocument.create({
        data: { name, projectId, documentId, ownerId: userId, updates: { createMany: { data } } },
      });
    }
    await db.finish.create({
      data: { documentId, userId, basis: 'proposals', lastUpdateId: 2n ** 62n },
    });
  }

  const ask = (): Promise<DashboardView> => admin.call('GET', `${base}/dashboard`);
  const countingFrom = performance.now();
  while ((await ask()).counting > 0) await sleep(5000);
  const countingSeconds = (performance.now() - countingFrom) / 1000;
  if ((await ask()).documents.some(({ summary }) => !summary?.hiddenWords))
    throw new Error('Some were not counted.');

  const load = describeMachine();
  const browser = await chromium.launch({ executablePath: await chromiumPath() });
  const times = { answer: [] as number[], first: [] as number[], again: [] as number[] };
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    await ask();
    times.answer.push(performance.now() - start);
    // A new context has nothing cached.
    const context = await browser.newContext();
    const [name = '', value = ''] = admin.cookie.split(/=(.*)/);
    await context.addCookies([{ name, value, url: server.url }]);
    const page = await context.newPage();
    for (const visit of [times.first, times.again]) {
      await page.goto(`${server.url}/project/dashboard/?id=${projectId}&tab=documents`, {
        waitUntil: 'commit',
      });
      const shown = await page.waitForFunction(
        () => document.querySelector('tbody tr') && performance.now(),
      );
      visit.push(Number(await shown.jsonValue()));
      await page.goto('about:blank');
    }
    await context.close();
  }
  await browser.close();

  const reportFrom = performance.now();
  await admin.call('GET', `${base}/agreement`);
  const summarised = (values: number[]) => ({
    'least ms': Math.round(Math.min(...values)),
    'median ms': Math.round(percentile(values, 0.5)),
  });
  console.table({
    'The API answers': summarised(times.answer),
    'Rows shown, first visit': summarised(times.first),
    'Rows shown, scripts cached': summarised(times.again),
  });
  console.log(
    `The agreement report took ${((performance.now() - reportFrom) / 1000).toFixed(1)} s.`,
  );
  console.log(`The first count, in the background, took ${countingSeconds.toFixed(0)} s.`);
  console.log(`${DOCUMENTS} documents on ${load}`);
} finally {
  await server.stop();
}
