// How long a decision takes to reach 49 colleagues, beside a bare Hocuspocus relay.
import { setTimeout as sleep } from 'node:timers/promises';
import { HocuspocusProvider } from '@hocuspocus/provider';
import WebSocket from 'ws';
import type * as Y from 'yjs';
import { decide, recordsOf } from '@/lib/collab/shapes';
import type { Draft } from '@/lib/model/decision';
import { percentile, withInstallation, withServer } from './installation';

const CLIENTS = 50;
const SECONDS = 20;
const RELAY = `
  import { Server } from '@hocuspocus/server';
  const server = new Server({ port: 0, address: '127.0.0.1', quiet: true });
  await server.listen(0);
  console.log('ready at ws://127.0.0.1:' + server.address.port);`;

interface Client {
  decide(draft: Draft): void;
  /** The Yjs documents in which the others' decisions arrive. */
  docs: Y.Doc[];
}

/** Each client decides once a second. Gives the milliseconds until each other client had it. */
async function latencies(clients: readonly Client[]): Promise<number[]> {
  const sentAt: number[] = [];
  const measured: number[] = [];
  for (const map of clients.flatMap(({ docs }) => docs.map(recordsOf))) {
    map.observe(({ keysChanged, transaction }) => {
      if (transaction.local) return;
      for (const key of keysChanged as Set<string>)
        measured.push(performance.now() - sentAt[(map.get(key) as Draft).start]!);
    });
  }
  await Promise.all(
    clients.map(async (client, at) => {
      await sleep((1000 * at) / CLIENTS);
      for (let second = 0; second < SECONDS; second++) {
        const start = sentAt.push(performance.now()) - 1;
        client.decide({
          kind: 'mention',
          verdict: 'hide',
          category: 'person',
          segmentId: 's0',
          start,
          end: start + 1,
        });
        await sleep(1000);
      }
    }),
  );
  const expected = CLIENTS * (CLIENTS - 1) * SECONDS;
  if (measured.length !== expected) throw new Error(`${measured.length} of ${expected} arrived.`);
  return measured;
}

const relay = await withServer(['--input-type=module', '-e', RELAY], async (url) => {
  const configuration = { url, name: 'document', WebSocketPolyfill: WebSocket };
  const providers = Array.from({ length: CLIENTS }, () => new HocuspocusProvider(configuration));
  while (!providers.every(({ synced }) => synced)) await sleep(100);
  const measured = await latencies(
    providers.map(({ document }) => ({
      decide: (draft) => decide(document, [draft]),
      docs: [document],
    })),
  );
  for (const provider of providers) provider.destroy();
  return measured;
});

const sotto = await withInstallation(async (admin) => {
  const document = await admin.upload({ 'a.txt': new Blob(['word '.repeat(1000)]) });
  const members = [admin];
  while (members.length < CLIENTS)
    members.push(await admin.invite(document.projectId, `member${members.length}`));
  const sessions = members.map((member) => member.open(document));
  await Promise.all(
    sessions.map((session) =>
      session.until(({ synced, owners }) => synced && owners.length === CLIENTS),
    ),
  );
  const measured = await latencies(
    sessions.map((session) => ({
      decide: (draft) => session.decide([draft]),
      docs: Array.from(session['layers'].values(), ({ doc }) => doc),
    })),
  );
  for (const session of sessions) session.close();
  return measured;
});

for (const share of [0.5, 0.95]) {
  const [ours, theirs] = [percentile(sotto, share), percentile(relay, share)];
  console.log(
    `${share * 100}th percentile: ${ours.toFixed(1)} ms, relay ${theirs.toFixed(1)} ms, ratio ${(ours / theirs).toFixed(2)}`,
  );
}
process.exit();
