// Checks a candidate against what is hidden now. It reads only the documents that have changed
// since the last check, and those whose files may hold a name from a changed entry of the index.
import path from 'node:path';
import type { Name } from '@/lib/model/entity';
import { groupBy } from '@/lib/model/group-by';
import type { DocumentNames } from '@/lib/model/hidden-names';
import { pause } from '@/lib/model/pause';
import { type Finding, releaseOptionsSchema } from '@/lib/model/release';
import { planDocument } from '@/lib/plan';
import { withoutEnding } from '@/lib/pseudonyms/name-words';
import { sharedFileFindings, type StoredFile } from '@/lib/release/check/files';
import { finding } from '@/lib/release/check/finding';
import { asLater, laterFindings, type LaterSearches } from '@/lib/release/check/later';
import type { NameSearch, NameSearches } from '@/lib/release/check/name-search';
import { inspectFile } from '@/lib/release/check/text';
import { hashOf, mayHold, wordFilterOf } from '@/lib/release/check/word-filter';
import { documentById } from '../content';
import type { Database, Release } from '../db/database';
import { withLock } from '../db/named-lock';
import { decidedDocument } from '../decisions';
import { currentIndex } from '../names';
import { type CurrentProject, currentProject, nameSearchesOf } from '../resolver';
import type { Stores } from '../storage/stores';
import { DOCUMENTS_FOLDER, type LastCheck, ReleaseFolder } from './folder';
import { unlessDeleted } from './snapshot';
import { checkpointOf, projectStampOf } from './stamps';
import { recordingsNow } from './timing';

/** Stands for a document's id where files belong to no one document. */
const SHARED = '';
const NEVER_CHECKED: LastCheck = { revision: 0, stamps: {}, findings: [] };

async function namesAfter(db: Database, projectId: string, revision: number): Promise<Name[]> {
  const entries = await db.nameEntry.findMany({
    where: { projectId, revision: { gt: revision }, names: { not: null } },
    select: { names: true },
  });
  return entries.flatMap(({ names }) => (JSON.parse(names!) as DocumentNames).hidden);
}

/** The package's files by the id of their document. */
async function filesOf(folder: ReleaseFolder): Promise<Map<string, StoredFile[]>> {
  const { payload, documents } = await folder.need('package.json');
  const ids = new Map(documents.map(({ id, name }) => [DOCUMENTS_FOLDER + name, id]));
  return groupBy(
    payload.map((each) => ({ ...each, file: path.join(folder.files, each.stored) })),
    ({ name }) => ids.get(path.posix.dirname(name)) ?? SHARED,
  );
}

class CandidateSearch {
  constructor(
    private readonly stores: Stores,
    private readonly release: Release,
    private readonly folder: ReleaseFolder,
    private readonly files: Map<string, StoredFile[]>,
  ) {}

  /** The ids of the documents whose files may hold one of these forms. */
  async documentsThatMayHold(
    forms: ReadonlySet<string>,
    searches: NameSearches,
  ): Promise<string[]> {
    if (forms.size === 0) return [];
    const wordings = [...forms]
      .flatMap((form) => searches.matchKeysNeededFor(form))
      .map((words) => words.map((matchKeys) => matchKeys.map(hashOf)));
    const ids: string[] = [];
    for (const [id, text] of Object.entries(await this.wordFilters(searches))) {
      const filter = Buffer.from(text, 'base64');
      const isThere = (words: (typeof wordings)[0]): boolean =>
        words.every((hashes) => hashes.some((hash) => mayHold(filter, hash)));
      if (wordings.some(isThere)) ids.push(id);
      await pause();
    }
    return ids;
  }

  async inSharedFiles(search: NameSearch): Promise<Finding[]> {
    const findings: Finding[] = [];
    for (const file of await this.fetched(SHARED))
      findings.push(...asLater(await sharedFileFindings(file, search)));
    return findings;
  }

  async inDocument(
    id: string,
    { project }: CurrentProject,
    searches: LaterSearches,
  ): Promise<Finding[]> {
    const { stores } = this;
    const before = await this.folder.readDocument(id);
    const row = await documentById(stores.db, id);
    const decided = await decidedDocument(stores, row);
    const recordings = await recordingsNow(stores, row, before);
    const now = planDocument(project, id, { ...decided, recordings });
    await stores.storage.fetchOriginals([{ source: before.source, tracks: [] }]);
    const options = releaseOptionsSchema.parse(this.release.options);
    return laterFindings(before, now, await this.fetched(id), searches, options);
  }

  /** Searches the waivers' reasons, since those are published beside the files. */
  async inReasons(search: NameSearch): Promise<Finding[]> {
    const waivers = await this.stores.db.waiver.findMany({
      where: { releaseId: this.release.id },
      distinct: 'reason',
      orderBy: { reason: 'asc' },
    });
    const findings: Finding[] = [];
    for (const { reason } of waivers) {
      const [leak] = await search(reason);
      const message = `“${leak?.name}” is now hidden, and stands in a waiver’s reason: ${reason}`;
      if (leak) findings.push(finding('later', undefined, message));
    }
    return findings;
  }

  private async fetched(id: string): Promise<StoredFile[]> {
    const files = this.files.get(id) ?? [];
    for (const { file } of files) await this.stores.storage.files.fetch(file);
    return files;
  }

  /**
   * For each document, a filter that tells which words its files may hold. The filters are made
   * once, by reading all files, when a name is first hidden after the snapshot.
   */
  private async wordFilters(searches: NameSearches): Promise<Record<string, string>> {
    const known = await this.folder.read('restricted/words.json');
    if (known) return known;
    const filters: Record<string, string> = {};
    for (const id of this.files.keys()) {
      const matchKeys = new Set<string>();
      for (const { name, file } of await this.fetched(id))
        await inspectFile(name, file, searches.collecting(matchKeys));
      filters[id] = Buffer.from(wordFilterOf(matchKeys)).toString('base64');
    }
    await this.folder.write('restricted/words.json', filters);
    return filters;
  }
}

async function check(stores: Stores, release: Release, folder: ReleaseFolder): Promise<Finding[]> {
  const { db } = stores;
  const { projectId, documentIds } = release;
  await currentIndex(stores, projectId);
  const stamp = await projectStampOf(db, release);
  const known = await folder.read('restricted/later.json');
  if (known?.stamp === stamp) return known.findings;

  // A candidate from an earlier Sotto has no record of a last check, so all of it counts as
  // changed.
  const last = (await folder.read('restricted/last-look.json')) ?? NEVER_CHECKED;
  const checkpoint = await checkpointOf(db, release);
  const current = await currentProject(stores, projectId);
  const searches = await nameSearchesOf(stores, projectId, current.settings.language);
  const checked = await searches.formsOf(await folder.need('restricted/names.json'));
  const isUnchecked = (form: string): boolean => !checked.has(form);
  const hidden = await searches.formsOf(current.project.names.hidden);
  const both = {
    checked: searches.searchFor(checked),
    unchecked: searches.searchFor(new Set([...hidden].filter(isUnchecked))),
  };

  // Names that the render checked for are included: one may now be hidden in more places, as when
  // it overrules a "keep".
  const changed = await namesAfter(db, projectId, last.revision);
  const whole = new Set(changed.map(({ name }) => withoutEnding(name)));
  const forms = [...(await searches.formsOf(changed))].filter(isUnchecked);
  const candidate = new CandidateSearch(stores, release, folder, await filesOf(folder));
  const byDocument = groupBy(last.findings, ({ documentId = SHARED }) => documentId);
  const due = new Set([
    ...documentIds.filter((id) => checkpoint.stamps[id] !== last.stamps[id]),
    ...(checkpoint.revision === last.revision ? [] : byDocument.keys()),
    ...(await candidate.documentsThatMayHold(new Set([...whole, ...forms]), searches)),
  ]);
  for (const id of due) {
    byDocument.set(
      id,
      await (id === SHARED
        ? candidate.inSharedFiles(both.unchecked)
        : candidate.inDocument(id, current, both)),
    );
  }
  const inFiles = [...documentIds, SHARED].flatMap((id) => byDocument.get(id) ?? []);
  const findings = [...inFiles, ...(await candidate.inReasons(both.unchecked))];
  await folder.write('restricted/last-look.json', { ...checkpoint, findings: inFiles });
  await folder.write('restricted/later.json', { stamp, findings });
  return findings;
}

async function checkAlone(stores: Stores, id: string): Promise<Finding[]> {
  const { db, storage } = stores;
  const folder = new ReleaseFolder(storage, id);
  let findings: Finding[] = [];
  await withLock(db, `later ${id}`, async () => {
    const release = await db.release.findUnique({ where: { id } });
    const where = { id: { in: release?.documentIds ?? [] } };
    // The restricted files are removed when one of the documents is deleted, also any that this
    // check writes meanwhile.
    const hasOriginals = async (): Promise<boolean> =>
      (await db.document.count({ where })) === release?.documentIds.length;
    if (!release || !(await hasOriginals()) || !(await folder.has('restricted/check.json'))) return;
    try {
      await unlessDeleted(
        stores,
        id,
        async () => void (findings = await check(stores, release, folder)),
      );
    } finally {
      if (!(await hasOriginals())) await storage.removeRestrictedFiles(id);
    }
  });
  return findings;
}

/** For each candidate, the check that is under way and the one that waits for it. */
const turns = new Map<string, { running: Promise<Finding[]>; next?: Promise<Finding[]> }>();

/** The findings of a check that begins after the call. All who ask meanwhile share one. */
export function checkLater(stores: Stores, id: string): Promise<Finding[]> {
  const turn = turns.get(id);
  const again = (): Promise<Finding[]> => checkLater(stores, id);
  if (turn) return (turn.next ??= turn.running.then(again, again));
  const running = checkAlone(stores, id).finally(() => turns.delete(id));
  turns.set(id, { running });
  return running;
}
