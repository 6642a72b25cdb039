// A large team at work, while a video is rendered and the server is killed. Linux only.
// npx tsx bench/load.ts [--clients 200] [--documents 40] [--seconds 300] [--pause 2] [--kills 3]
//                       [--servers 1] [--no-render]
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { recordsOf } from '@/lib/collab/shapes';
import type { DocumentView, ExportView } from '@/lib/model/api';
import { type Database, openDatabase } from '@/lib/server/db/database';
import { withCleanUp } from '@/lib/server/runtime/clean-up';
import { loadStored } from '@/lib/server/yjs/store';
import { startServeProcessWith } from '@/testing/serve-process';
import { startPostgres, startRedis } from '@/testing/services';
import { Member, percentile } from './installation';
import { Annotator, type Decided } from './load-annotator';
import { benchFolder, describeMachine, ffmpeg } from './measure';

const { values } = parseArgs({
  options: {
    clients: { type: 'string', default: '200' },
    documents: { type: 'string', default: '40' },
    seconds: { type: 'string', default: '300' },
    pause: { type: 'string', default: '2' },
    kills: { type: 'string', default: '3' },
    servers: { type: 'string', default: '1' },
    'no-render': { type: 'boolean' },
  },
});
const [CLIENTS, DOCUMENTS, SECONDS] = [+values.clients, +values.documents, +values.seconds];
const [PAUSE_MS, KILLS, SERVERS] = [1000 * +values.pause, +values.kills, +values.servers];
const TEXT = new Blob(['we went home again that day '.repeat(500)]);
const VIDEO_SECONDS = 60;
const PATIENCE_MS = 180_000;
const TICKS_PER_SECOND = 100;

async function until(what: string, isSo: () => boolean): Promise<void> {
  for (const end = Date.now() + PATIENCE_MS; !isSo(); await sleep(50))
    if (Date.now() > end) throw new Error(`Timed out until ${what}.`);
}

/** How many of the decisions that a client has been told are saved are not in the database. */
async function lostOf(db: Database, annotators: readonly Annotator[]): Promise<number> {
  let lost = 0;
  for (const { layerName, decided } of annotators) {
    const saved = decided.filter(({ savedAt }) => savedAt);
    const stored = recordsOf(await loadStored(db, layerName));
    lost += saved.filter(({ id }) => !stored.has(id)).length;
  }
  return lost;
}

/** Exports a video again and again, with a mask that has moved so that nothing is reused. */
async function keepRendering(admin: Member, folder: string, stop: AbortSignal): Promise<number> {
  const file = path.join(folder, 'camera.mp4');
  ffmpeg(
    ...`-f lavfi -i testsrc2=d=${VIDEO_SECONDS}:s=1280x720:r=25 -preset ultrafast -pix_fmt yuv420p`.split(
      ' ',
    ),
    file,
  );
  const { id, projectId, tracks } = await admin.upload({ 'camera.mp4': await fs.openAsBlob(file) });
  async function call<T>(method: string, route: string, body?: unknown): Promise<T> {
    for (const end = Date.now() + PATIENCE_MS; ; await sleep(500)) {
      try {
        return await admin.call<T>(method, route, body);
      } catch (error) {
        const isAway = error instanceof TypeError || /"starting"/.test(String(error));
        if (!isAway || Date.now() > end) throw error;
      }
    }
  }
  const exports = `/projects/${projectId}/exports`;
  let done = 0;
  for (; !stop.aborted; done++) {
    const keyframes = [{ time: 0, x: (done % 90) / 100, y: 0, width: 0.1, height: 0.1 }];
    const mask = {
      kind: 'mask',
      verdict: 'hide',
      trackId: tracks[0]!.id,
      start: 0,
      end: VIDEO_SECONDS,
      keyframes,
    };
    await call('POST', `/documents/${id}/layers/mine/decisions`, { decisions: [mask] });
    let latest = await call<ExportView>('POST', exports);
    for (; latest.status !== 'done'; await sleep(500)) {
      if (latest.status === 'failed') throw new Error(latest.error!);
      latest = (await call<{ items: ExportView[] }>('GET', exports)).items[0]!;
    }
  }
  return done;
}

function usageOf(pids: readonly number[]): { cpuSeconds: number; megabytes: number } {
  const read = (name: string): string[] =>
    pids.map((pid) => fs.readFileSync(`/proc/${pid}/${name}`, 'utf8'));
  const sum = (numbers: unknown[]): number =>
    numbers.reduce<number>((all, each) => all + Number(each), 0);
  return {
    cpuSeconds:
      sum(read('stat').flatMap((stat) => stat.split(') ')[1]!.split(' ').slice(11, 13))) /
      TICKS_PER_SECOND,
    megabytes: Math.round(
      sum(read('status').map((status) => /VmHWM:\s*(\d+)/.exec(status)![1])) / 1024,
    ),
  };
}

function report(
  what: string,
  decided: readonly Decided[],
  timesOf: (each: Decided) => number[],
): void {
  const ms = decided.flatMap((each) => timesOf(each).map((time) => time - each.at));
  const figures = [0.5, 0.95, 0.99, 1].map((share) => percentile(ms, share).toFixed(0));
  console.log(`${what}: median, 95%, 99% and most of ${ms.length}: ${figures.join(', ')} ms`);
}

await withCleanUp(async (defer) => {
  console.log(describeMachine());
  const folder = benchFolder();
  const postgres = await startPostgres();
  defer(postgres.stop);
  const redis = SERVERS > 1 ? await startRedis() : undefined;
  defer(() => redis?.stop());
  const env = { DATABASE_URL: await postgres.emptyDatabase(), REDIS_URL: redis?.url ?? '' };
  const start = (port = '0'): ReturnType<typeof startServeProcessWith> =>
    startServeProcessWith(env, path.join(folder, 'data'), '--port', port);
  const servers = [await start()];
  defer(() => Promise.all(servers.map((server) => server.stop())));
  while (servers.length < SERVERS) servers.push(await start());
  const { db, pool } = await openDatabase(env.DATABASE_URL);
  defer(() => pool.end());

  const admin = await new Member(servers[0]!.url).join('admin');
  const documents: DocumentView[] = [await admin.upload({ 'a.txt': TEXT })];
  const { projectId } = documents[0]!;
  while (documents.length < DOCUMENTS)
    documents.push(await admin.addDocument(projectId, { 'a.txt': TEXT }));
  const annotators: Annotator[] = [];
  defer(() => annotators.forEach(({ session }) => session.close()));
  for (let at = 0; at < CLIENTS; at++) {
    const member = await admin.invite(projectId, `member${at}`);
    const { url } = servers[Math.floor(at / DOCUMENTS) % SERVERS]!;
    annotators.push(new Annotator(member, documents[at % DOCUMENTS]!, url));
  }
  await until('all are in', () =>
    annotators.every((each) => each.colleagues >= Math.floor(CLIENTS / DOCUMENTS) - 1),
  );

  const stop = new AbortController();
  defer(() => stop.abort());
  const rendering = values['no-render'] ? 0 : keepRendering(admin, folder, stop.signal);
  // A failure is reported at the end, where the servers are stopped.
  Promise.resolve(rendering).catch(() => {});
  await sleep(PAUSE_MS);
  const pids = (): number[] => servers.map(({ pid }) => pid);
  let [since, before] = [performance.now(), usageOf(pids())];
  const began = since;
  const working = annotators.map((each, at) =>
    each.work((PAUSE_MS * at) / CLIENTS, PAUSE_MS, stop.signal),
  );
  const outages: { from: number; to: number }[] = [];
  let lost = 0;
  for (let kill = 1; kill <= KILLS; kill++) {
    await sleep(Math.max(0, began + (1000 * SECONDS * kill) / (KILLS + 1) - performance.now()));
    const from = performance.now();
    await servers[0]!.stop('SIGKILL');
    // Now, since the clients would send anything that was lost again.
    lost += await lostOf(db, annotators);
    const restarted = performance.now();
    servers[0] = await start(new URL(admin.url).port);
    const ready = performance.now();
    await until('all is saved again', () => annotators.every((each) => each.hasCaughtUpTo(ready)));
    outages.push({ from, to: performance.now() });
    [since, before] = [performance.now(), usageOf(pids())];
    console.log(
      `Kill ${kill}: started in ${((ready - restarted) / 1000).toFixed(1)} s, all caught up ${((since - ready) / 1000).toFixed(1)} s later`,
    );
  }
  await sleep(Math.max(0, began + 1000 * SECONDS - performance.now()));
  const after = usageOf(pids());
  const cores = (1000 * (after.cpuSeconds - before.cpuSeconds)) / (performance.now() - since);
  stop.abort();
  await Promise.all(working);
  await until('all is saved', () => annotators.every((each) => each.hasCaughtUpTo(Infinity)));
  lost += await lostOf(db, annotators);

  const all = annotators.flatMap(({ decided }) => decided);
  const calm = all.filter(({ at, savedAt, seenAt }) =>
    outages.every(({ from, to }) => at > to || Math.max(savedAt!, ...seenAt) < from),
  );
  console.log(`${all.length} decisions, ${lost} lost, ${await rendering} renders finished`);
  report('Until saved, outages aside', calm, ({ savedAt }) => [savedAt!]);
  report('Until a colleague has it, outages aside', calm, ({ seenAt }) => seenAt);
  report('Until saved, all', all, ({ savedAt }) => [savedAt!]);
  const [size] = await db.$queryRaw<
    { bytes: bigint }[]
  >`SELECT pg_total_relation_size('"SyncUpdate"') AS bytes`;
  console.log(
    `Servers: ${cores.toFixed(2)} cores, ${after.megabytes} MB at most. Database: ${Math.round(Number(size!.bytes) / all.length)} bytes a decision`,
  );
  if (lost > 0) process.exitCode = 1;
});
process.exit();
