// Times exports and releases of a project of some size, on a server of its own. For Linux.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DocumentSession } from '@/lib/collab/document-session';
import type { DocumentView } from '@/lib/model/api';
import type { Content } from '@/lib/model/segment';
import { IS_STALE } from '@/lib/server/changes/stale';
import { openInstallation } from '@/lib/server/installation/open';
import { type Defer, withCleanUp } from '@/lib/server/runtime/clean-up';
import type { Stores } from '@/lib/server/storage/stores';
import { buildCore } from '@/scripts/build-steps.js';
import { Member, percentile, withServer } from './installation';
import { benchFolder, run } from './measure';
import { placesOf, seedProject } from './scale-project';

export type Figures = Record<string, number>;

interface Running {
  url: string;
  pid: number;
  stores: Stores;
  defer: Defer;
}

interface Options {
  /** Has the recognisers search every document first. */
  detect: boolean;
  /** Times only one document, and not the whole project. */
  onlyOne: boolean;
  keep?: string;
}

const ROUNDS = 7;
const TICKS_PER_SECOND = 100;
/** A surname with the word after it, which nobody has hidden so far. */
const NEW_NAME = /(?<=[a-z] )[A-Z]\w+ [a-z]+/g;
const OPTIONS = {
  title: 'Judgments',
  creators: ['A team'],
  publisher: 'An archive',
  licence: 'CC0-1.0',
};

/** The server and its background process. */
function processesOf(pid: number): string[] {
  const children = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
  return [String(pid), ...children].map((each) => `/proc/${each}`);
}

function cpuSecondsOf(pid: number): number {
  const fields = processesOf(pid).flatMap((each) =>
    fs.readFileSync(`${each}/stat`, 'utf8').split(') ')[1]!.split(' ').slice(11, 13),
  );
  return fields.reduce((sum, ticks) => sum + Number(ticks), 0) / TICKS_PER_SECOND;
}

function peakMegabytesOf(pid: number): number[] {
  return processesOf(pid).map(
    (each) =>
      (parseInt(fs.readFileSync(`${each}/status`, 'utf8').split('VmHWM:')[1]!) * 1024) / 1e6,
  );
}

async function until(condition: () => unknown): Promise<void> {
  for (const start = Date.now(); !(await condition());)
    await sleep(Math.min(100, 2 + (Date.now() - start) / 100));
}

async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

function untilIndexed({ db }: Stores): Promise<void> {
  return until(async () => !(await db.nameEntry.findFirst({ where: IS_STALE })));
}

function saved(session: DocumentSession): Promise<void> {
  return until(() => session.getState().status.saved);
}

class Project {
  session!: DocumentSession;
  content!: Content;

  constructor(
    private readonly admin: Member,
    private readonly stores: Stores,
    readonly id: string,
    readonly documentIds: string[],
  ) {}

  /** Opens a document in place of the one before, as an annotator would. */
  async open(position: number): Promise<void> {
    this.session?.close();
    const route = `/documents/${this.documentIds.at(position)}`;
    this.content = await this.admin.call('GET', `${route}/content`);
    this.session = this.admin.open(await this.admin.call<DocumentView>('GET', route));
    await until(() => this.session.getState().ready);
  }

  /** Decides on the first words that fit, and waits for “Saved”. */
  decide(verdict: 'hide' | 'keep', pattern: RegExp, skip: number): Promise<void> {
    const places = placesOf(this.content, pattern);
    const place = places[skip % places.length]!;
    this.session.decide([{ ...place, kind: 'mention', verdict, category: 'organisation' }]);
    return saved(this.session);
  }

  /** Starts an export or a release, and gives its id once it is done. */
  async make(what: 'export' | 'release', documentIds?: string[]): Promise<string> {
    const { db } = this.stores;
    const request = { documentIds, access: 'open', options: OPTIONS };
    const route = `/projects/${this.id}/${what}s`;
    const { id } = await this.admin.call<{ id: string }>('POST', route, request);
    const query = { where: { id }, select: { status: true, error: true } } as const;
    await until(async () => {
      const row = await (what === 'export'
        ? db.export.findUnique(query)
        : db.release.findUnique(query));
      if (row!.error) throw new Error(row!.error);
      return row!.status === 'done';
    });
    if (what === 'release') await this.checked(id);
    return id;
  }

  /** Waits until a candidate has been held against the latest decisions. */
  checked(id: string): Promise<void> {
    const read = () => this.admin.call<{ isChecking?: true }>('GET', `/releases/${id}`);
    return until(async () => !(await read()).isChecking);
  }
}

/** Medians for the first document in each project. The two take turns, to meet the same load. */
async function oneDocument(large: Project, lone: Project): Promise<Figures> {
  const times: Record<string, number[]> = {};
  for (const task of ['export', 'release', 'export after a new name'] as const) {
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, project] of Object.entries({ alone: lone, 'in it': large })) {
        const what = task === 'release' ? task : 'export';
        if (task !== what) await project.decide('hide', NEW_NAME, round);
        const seconds = await secondsOf(() => project.make(what, project.documentIds.slice(0, 1)));
        (times[`One ${task}, ${name}, ms`] ??= []).push(1000 * seconds);
      }
    }
  }
  return Object.fromEntries(
    Object.entries(times).map(([name, all]) => [name, percentile(all, 0.5)]),
  );
}

/** Runs `work` while somebody reads and decides in the same project. */
async function whileOthersWork(
  admin: Member,
  project: Project,
  work: () => Promise<void>,
): Promise<Figures> {
  let isOver = false;
  async function sample(
    pauseMs: number,
    act: (count: number) => Promise<unknown>,
  ): Promise<number> {
    const times: number[] = [];
    for (; !isOver; await sleep(pauseMs)) times.push(await secondsOf(() => act(times.length)));
    return 1000 * percentile(times, 0.99);
  }
  const { documentIds } = project;
  const [request, saving] = await Promise.all([
    sample(100, (count) =>
      admin.call('GET', `/documents/${documentIds[count % documentIds.length]}`),
    ),
    sample(500, (count) => project.decide('keep', /\b[a-z]{6,}/g, count)),
    work().finally(() => (isOver = true)),
  ]);
  return { 'A request meanwhile, 99%, ms': request, '“Saved” meanwhile, 99%, ms': saving };
}

async function measure(
  admin: Member,
  { stores, pid, defer }: Running,
  { detect, onlyOne }: Options,
): Promise<Figures> {
  const inOrder = { orderBy: { createdAt: 'asc' }, select: { id: true } } as const;
  const rows = await stores.db.project.findMany({
    ...inOrder,
    select: { id: true, documents: inOrder },
  });
  const [lone, large] = rows.map(
    ({ id, documents }) =>
      new Project(
        admin,
        stores,
        id,
        documents.map((each) => each.id),
      ),
  ) as [Project, Project];
  // The lone document is searched by the real recognisers, so their memory counts in any case.
  await stores.db.proposalCache.deleteMany({
    where: detect ? {} : { documentId: lone.documentIds[0] },
  });
  for (const project of [lone, large]) {
    await project.open(0);
    defer(() => project.session.close());
  }
  await untilIndexed(stores);
  for (const what of ['export', 'release'] as const) await lone.make(what);
  if (onlyOne) return oneDocument(large, lone);

  const figures: Figures = {};
  async function timed<T>(name: string, work: () => Promise<T>): Promise<T> {
    const [start, cpu] = [performance.now(), cpuSecondsOf(pid)];
    const result = await work();
    figures[`${name}, s`] = (performance.now() - start) / 1000;
    figures[`${name}, CPU s`] = cpuSecondsOf(pid) - cpu;
    console.error(`${name}: done. Peak MB so far:`, peakMegabytesOf(pid).map(Math.round));
    return result;
  }
  async function download(route: string): Promise<void> {
    const response = await fetch(`${admin.url}/api/v1${route}`, {
      headers: { cookie: admin.cookie },
    });
    if (!response.ok) throw new Error(await response.text());
    await response.body!.pipeTo(new WritableStream());
  }
  let releaseId = '';
  await large.open(-1);
  const meanwhile = await whileOthersWork(admin, large, async () => {
    if (detect) await timed('First export, with detection', () => large.make('export'));
    const exportId = await timed('Export', () => large.make('export'));
    releaseId = await timed('Release with its check', () => large.make('release'));
    await timed('Keyfile as XLSX', () => download(`/exports/${exportId}/keyfile`));
    await timed('Restricted archive', () => download(`/releases/${releaseId}/restricted`));
    await timed('Agreement report', () => download(`/projects/${large.id}/agreement`));
  });
  await large.open(0);
  Object.assign(figures, meanwhile, await oneDocument(large, lone));
  await timed('Check for later names, first', () => large.checked(releaseId));
  await large.decide('hide', NEW_NAME, ROUNDS);
  await timed('Check for later names, next', () => large.checked(releaseId));
  return { ...figures, 'Server and background, MB': peakMegabytesOf(pid).reduce((a, b) => a + b) };
}

async function seed(admin: Member, stores: Stores, sizes: readonly number[]): Promise<void> {
  for (const count of sizes) {
    const fields = { name: 'Judgments', language: 'en' };
    const { id: projectId } = await admin.call<{ id: string }>('POST', '/projects', fields);
    const second = await admin.invite(projectId, `second-${projectId}`);
    await seedProject(stores, { projectId, count, userIds: [admin.user.id, second.user.id] });
  }
  await untilIndexed(stores);
}

async function onServer<T>(dataFolder: string, work: (running: Running) => Promise<T>): Promise<T> {
  const command = [await buildCore(), 'serve', '--port', '0', '--data', dataFolder];
  return withServer(command, (url, pid) =>
    withCleanUp(async (defer) =>
      work({ url, pid, defer, stores: await openInstallation({ dataFolder }, defer) }),
    ),
  );
}

/** It runs on a copy of a seeded installation, which stays in `keep` for the next run. */
export async function serverFigures(count: number, options: Options): Promise<Figures> {
  const seeded = path.resolve(options.keep ?? benchFolder(), String(count));
  if (!fs.existsSync(seeded)) {
    const draft = `${seeded}-draft`;
    fs.rmSync(draft, { recursive: true, force: true });
    await onServer(draft, async ({ url, stores }) =>
      seed(await new Member(url).join('admin'), stores, [1, count]),
    );
    fs.renameSync(draft, seeded);
  }
  const copy = path.join(benchFolder(), 'data');
  run('cp', '-a', seeded, copy);
  return onServer(copy, async (running) =>
    measure(await new Member(running.url).signIn('admin'), running, options),
  );
}
