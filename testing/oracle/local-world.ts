// A server in a few lines: it passes Yjs updates on, and calls the resolver and the writers.
import * as Y from 'yjs';
import { DocumentSession } from '@/lib/collab/document-session';
import { indexFor } from '@/lib/collab/index-copy';
import { entityEditsOf, readDecisions, readEntities, readRulings } from '@/lib/collab/shapes';
import { readSource, writeSource } from '@/lib/formats';
import { csvFile } from '@/lib/formats/tables/write';
import { changeRows } from '@/lib/keyfile/rows';
import { resolveDocument, resolveProject } from '@/lib/plan';
import { foldCorrections, withCorrections } from '@/lib/plan/corrections';
import { effectiveDecisions } from '@/lib/plan/effective-decisions';
import { indexEntryOf } from '@/lib/plan/index-entry';
import { SOURCE_KEY, sourceEdits, withFileNames } from '@/lib/pseudonyms/file-names';
import { createPseudonymiser } from '@/lib/pseudonyms/pseudonymiser';
import { DEFAULT_SCHEME, SCHEMES } from '@/lib/pseudonyms/schemes';
import { documentNamer, keyed } from '@/lib/release/document';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { DOCUMENTS, FILES } from './corpus';
import { JUDGE, PEOPLE } from './histories';
import { NoSocket, Page } from './page';
import type { World } from './play';

const SETTINGS = { language: 'en', names: [] };
const OWNERS = PEOPLE.slice(0, JUDGE).map((by) => ({ id: `u${by}` }));
const SOURCES = await Promise.all(
  FILES.map(async ([fileName, text]) => {
    const bytes = Buffer.from(text);
    const content = withFileNames(await readSource(fileName, bytes), [
      { key: SOURCE_KEY, fileName },
    ]);
    return { fileName, bytes, content };
  }),
);

export class LocalWorld implements World {
  readonly pages: Page[][];
  private readonly stored = new Map<string, Y.Doc>();
  private replicas: { by: number; name: string; doc: Y.Doc; isChanged: boolean }[] = [];
  private readonly offline = new Set<number>();
  /** By document. An entry is made again once its document has changed. */
  private readonly entries = [];
  private scheme = DEFAULT_SCHEME;
  private frozen = [];
  private project;

  static async open() {
    const world = new LocalWorld();
    await Promise.all(world.pages.flat().map(({ session }) => session.until(({ ready }) => ready)));
    return world;
  }

  private constructor() {
    this.pages = PEOPLE.map((by) =>
      DOCUMENTS.map((_, at) => new Page(this.sessionFor(by, at), `u${by}`, SOURCES[at].content)),
    );
  }

  /** The world reaches a session's Yjs documents as their copy on the device. */
  private sessionFor(by: number, document: number) {
    return new DocumentSession({
      ...{ url: 'ws://unused', webSocketClass: NoSocket, user: { id: `u${by}`, name: '' } },
      ...{ projectId: 'project', documentId: String(document) },
      can: ['entity.write', by === JUDGE ? 'ruling.write' : 'layer.write'],
      sees: { colleagues: true, entities: true },
      openCopy: async (name, doc) => {
        const replica = { by, name, doc, isChanged: false };
        doc.on('update', (_, origin) => (replica.isChanged ||= origin !== this));
        this.replicas.push(replica);
        return { lastMessages: { received: true, layers: { owners: OWNERS } }, remember() {} };
      },
    });
  }

  private storedAs(name: string) {
    if (!this.stored.has(name)) this.stored.set(name, new Y.Doc());
    return this.stored.get(name);
  }

  setOnline(by: number, isOnline: boolean) {
    if (!isOnline) return void this.offline.add(by);
    this.offline.delete(by);
    for (const replica of this.replicas) replica.isChanged ||= replica.by === by;
  }

  async settle() {
    const send = (from, to) =>
      Y.applyUpdate(to, Y.encodeStateAsUpdate(from, Y.encodeStateVector(to)), this);
    const online = this.replicas.filter(({ by }) => !this.offline.has(by));
    const changed = online.filter(({ isChanged }) => isChanged);
    for (const replica of changed) {
      send(replica.doc, this.storedAs(replica.name));
      replica.isChanged = false;
      this.entries[replica.name.split(':')[1]] = undefined;
    }
    for (const { name, doc } of online)
      if (changed.some((each) => each.name === name)) send(this.storedAs(name), doc);
  }

  private decided(at: number) {
    const layers = OWNERS.map(({ id }) => ({
      ownerId: id,
      decisions: readDecisions(this.storedAs(`layer:${at}:${id}`)).records,
    }));
    const rulings = readRulings(this.storedAs(`rulings:${at}`)).records;
    const content = withCorrections(SOURCES[at].content, effectiveDecisions(layers, rulings));
    return { content, layers, rulings };
  }

  private async index() {
    for (const at of SOURCES.keys()) {
      this.entries[at] ??= {
        ...(await indexEntryOf(this.decided(at), SETTINGS.language, loadAssetFromDisk)),
        ...{ documentId: String(at), addedAt: at },
      };
    }
    return [...this.entries];
  }

  async inform() {
    const { scheme, frozen } = this;
    const entries = await this.index();
    for (const pages of this.pages.filter((_, by) => !this.offline.has(by))) {
      for (const [at, page] of pages.entries()) {
        const index = indexFor(entries[at], entries, page.projectData?.index);
        page.projectData = {
          projectId: 'project',
          documentId: String(at),
          settings: SETTINGS,
          scheme,
          index,
          frozen,
        };
      }
    }
  }

  async setScheme(name: string) {
    this.scheme = SCHEMES.find((each) => each.name === name);
  }

  async remove(at: number) {
    this.entries[at] = { ...(await this.index())[at], kept: [], takenWords: [], isDeleted: true };
    this.replicas = this.replicas.filter(({ name }) => name.split(':')[1] !== String(at));
  }

  async export(chosen: number[]) {
    const { scheme, frozen } = this;
    const { language } = SETTINGS;
    const edits = entityEditsOf(readEntities(this.storedAs('entities:project')).records);
    const index = await this.index();
    this.project = resolveProject({ index, language, scheme, frozen, edits }, this.project);
    const pseudonymiser = await createPseudonymiser(
      { scheme, language, seed: 'project' },
      loadAssetFromDisk,
    );
    const named = documentNamer();
    const documents = chosen.map((at) =>
      named({
        ...SOURCES[at],
        ...resolveDocument(this.project, String(at), this.decided(at), pseudonymiser),
      }),
    );
    const used = [...frozen, ...documents.flatMap(({ labels }) => [...labels.values()])];
    this.frozen = [
      ...new Map(
        used.toReversed().map((each) => [`${each.category} ${each.number}`, each]),
      ).values(),
    ];

    const files = { 'changes.csv': csvFile(changeRows(documents.map((each) => keyed(each)))) };
    for (const { name, sourceName, fileName, bytes, content, edits: own } of documents) {
      const written = await writeSource(
        fileName,
        bytes,
        sourceEdits(foldCorrections(content, own)),
      );
      files[`${name}/${sourceName}`] = written.bytes;
    }
    return files;
  }

  close() {
    for (const { session } of this.pages.flat()) session.close();
  }
}
