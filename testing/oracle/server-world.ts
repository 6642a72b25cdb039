// The real server, reached as a browser reaches it: through its sockets and its API.
import { isDeepStrictEqual } from 'node:util';
import { onTestFinished } from 'vitest';
import { DocumentSession } from '@/lib/collab/document-session';
import { indexFor, readChanges, withChanges } from '@/lib/collab/index-copy';
import { recordsOf } from '@/lib/collab/shapes';
import { SCHEMES } from '@/lib/pseudonyms/schemes';
import { IS_STALE } from '@/lib/server/changes/stale';
import { actionsOf } from '@/lib/server/permissions/roles';
import { loadStored } from '@/lib/server/yjs/store';
import { exported, socketClassFor, syncUrl, until } from '../server';
import { DOCUMENTS, FILES } from './corpus';
import { JUDGE, PEOPLE } from './histories';
import { NoSocket, Page } from './page';
import type { World } from './play';

const rolesOf = (by: number) => [by === JUDGE ? 'adjudicator' : 'annotator'];
let invited = 0;

export class ServerWorld implements World {
  readonly pages: Page[][] = [];
  private readonly documents = [];
  private readonly clients = [];
  /** Each person's copy of the index. */
  private readonly copies = [];
  private readonly offline = new Set<number>();
  private readonly removed = new Set<number>();

  private constructor(
    private readonly db,
    private readonly admin,
    private readonly projectId: string,
  ) {}

  /** A new project. Its sessions end with the test. */
  static async open({ services }, admin) {
    const { id } = await admin.call('POST', '/projects', { name: 'Oracle', language: 'en' });
    const world = new ServerWorld(services.db, admin, id);
    for (const file of FILES) world.documents.push(await admin.upload(id, file));
    for (const by of PEOPLE) {
      world.clients.push(await admin.invite(id, `Person ${invited++}`, rolesOf(by)));
      world.pages.push(await Promise.all(DOCUMENTS.map((_, at) => world.pageFor(by, at))));
    }
    return world;
  }

  private async pageFor(by: number, at: number) {
    const [client, { id: documentId }] = [this.clients[by], this.documents[at]];
    const [Socket, { offline, projectId }] = [socketClassFor(client), this];
    const session = new DocumentSession({
      ...{ url: syncUrl(client), user: client.user, projectId, documentId },
      can: actionsOf(rolesOf(by)),
      sees: { colleagues: true, entities: true },
      openCopy: async () => undefined,
      webSocketClass: function (url: string) {
        return offline.has(by) ? new NoSocket() : new Socket(url);
      },
    });
    onTestFinished(() => session.close());
    await session.until(({ ready }) => ready);
    return new Page(
      session,
      client.user.id,
      await client.call('GET', `/documents/${documentId}/content`),
    );
  }

  private openPagesOf(by: number) {
    return this.pages[by].filter((_, at) => !this.removed.has(at));
  }

  private get online() {
    return PEOPLE.filter((by) => !this.offline.has(by));
  }

  setOnline(by: number, isOnline: boolean) {
    this.offline[isOnline ? 'delete' : 'add'](by);
    for (const { session } of this.openPagesOf(by)) session.reconnect();
  }

  /** Waits until each page that is online has all that the database has, and nothing else. */
  async settle() {
    await until(async () => {
      const sessions = this.online
        .flatMap((by) => this.openPagesOf(by))
        .map(({ session }) => session);
      const isSaved = sessions.every((session) => {
        const { status, owners } = session.getState();
        return status.saved && status.connection === 'online' && owners.length === JUDGE;
      });
      if (!isSaved) return false;
      for (const { doc, provider } of sessions.flatMap((session) => session.shared())) {
        const stored = await loadStored(this.db, provider.configuration.name);
        if (!isDeepStrictEqual(recordsOf(doc).toJSON(), recordsOf(stored).toJSON())) return false;
      }
      return true;
    });
  }

  async inform() {
    const { db, projectId } = this;
    await until(async () => !(await db.nameEntry.count({ where: { projectId, ...IS_STALE } })));
    for (const by of this.online) {
      const get = (path: string) => this.clients[by].call('GET', path);
      const changes = await readChanges(get, projectId, this.copies[by]?.stamp);
      const { entries, labels: frozen } = (this.copies[by] = withChanges(this.copies[by], changes));
      const scheme = await get(`/projects/${projectId}/scheme`);
      for (const page of this.openPagesOf(by)) {
        const { id: documentId, createdAt } = this.documents[this.pages[by].indexOf(page)];
        const index = indexFor(
          { documentId, addedAt: Date.parse(createdAt) },
          entries,
          page.projectData?.index,
        );
        const settings = await get(`/documents/${documentId}/detection`);
        page.projectData = { projectId, documentId, settings, scheme, index, frozen };
      }
    }
  }

  async setScheme(name: string) {
    const scheme = SCHEMES.find((each) => each.name === name);
    await this.admin.call('PUT', `/projects/${this.projectId}/scheme`, scheme);
  }

  async remove(at: number) {
    this.removed.add(at);
    for (const pages of this.pages) pages[at].session.close();
    await this.admin.call('DELETE', `/documents/${this.documents[at].id}`);
  }

  async export(chosen: number[]) {
    const documentIds = chosen.map((at) => this.documents[at].id);
    return (await exported(this.admin, this.projectId, { documentIds })).files;
  }
}
