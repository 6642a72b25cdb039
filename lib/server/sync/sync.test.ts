import { once } from 'node:events';
import * as encoding from 'lib0/encoding';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import * as Y from 'yjs';
import { syncName } from '@/lib/collab/names';
import { addComment, readComments, readDecisions, recordsOf } from '@/lib/collab/shapes';
import { MS_PER_DAY } from '@/lib/progress/days';
import { ApiClient } from '@/testing/api-client';
import {
  mentionOf,
  openDocument,
  saved,
  socketClassFor,
  syncUrl,
  until,
  useServer,
} from '@/testing/server';
import { documentById } from '../content/rows';
import { decidedDocument } from '../decisions/decided-document';
import { compactAll } from '../yjs/compaction';
import { loadStored, updatesOf } from '../yjs/store';

const server = useServer();
let admin;
let project;
let people = 0;

beforeAll(async () => {
  admin = await ApiClient.admin(server.url);
  project = await admin.call('POST', '/projects', { name: 'Sync' });
});

async function scene() {
  const document = await admin.upload(project.id, ['a.txt', 'Anna met Ben in Ulm.']);
  const content = await admin.call('GET', `/documents/${document.id}/content`);
  const colleague = await admin.invite(project.id, `Colleague ${people++}`, ['annotator']);
  const stored = async ({ user }) => {
    const name = syncName({ kind: 'layer', documentId: document.id, ownerId: user.id });
    return readDecisions(await loadStored(server.services.db, name)).records;
  };
  return { document, colleague, stored, on: (text, verdict) => mentionOf(content, text, verdict) };
}

const decisionsIn = (session) => session.getState().work.layers.flatMap((layer) => layer.decisions);

test('someone who joins later is seen live, with their decisions', async () => {
  const { document, colleague, on } = await scene();
  const first = await openDocument(admin, document);
  const second = await openDocument(colleague, document);
  const [decision] = second.decide([on('Anna')]);
  await until(() => decisionsIn(first).length === 1 && first.present.getState().length === 2);
  expect(decisionsIn(first)).toEqual([decision]);
  expect(first.getState().owners.map(({ name }) => name)).toEqual(['Admin', colleague.user.name]);
});

test('“saved” is said only once the database has it, also of a decision taken back', async () => {
  const { document, stored, on } = await scene();
  const session = await openDocument(admin, document);
  const [decision] = session.decide([on('Anna')]);
  expect(session.getState().status.saved).toBe(false);
  await saved(session);
  expect(await stored(admin)).toEqual([decision]);

  session.decide([], [decision.id]);
  expect(session.getState().status.saved).toBe(false);
  await saved(session);
  expect(await stored(admin)).toEqual([]);
});

test('while the database refuses writes nothing is called saved, and afterwards all is', async () => {
  const { db } = server.services;
  const { document, stored, on } = await scene();
  const session = await openDocument(admin, document);
  await db.$executeRaw`ALTER TABLE "SyncUpdate" ADD CONSTRAINT refuse CHECK (false) NOT VALID`;
  session.decide([on('Anna')]);
  await until(() => session.getState().status.serverFailed);
  session.decide([on('Ben')]);
  expect(session.getState().status.saved).toBe(false);

  await db.$executeRaw`ALTER TABLE "SyncUpdate" DROP CONSTRAINT refuse`;
  await saved(session);
  expect(await stored(admin)).toHaveLength(2);
  expect(session.getState().status.serverFailed).toBe(false);
});

test('undo takes back one’s own decision, never a colleague’s', async () => {
  const { document, colleague, on } = await scene();
  const [mine, theirs] = [
    await openDocument(admin, document),
    await openDocument(colleague, document),
  ];
  mine.decide([on('Anna')]);
  const [other] = theirs.decide([on('Ben')]);
  await until(() => decisionsIn(mine).length === 2);
  mine.undo();
  mine.undo();
  expect(decisionsIn(mine)).toEqual([other]);
});

test('someone who is removed can no longer write on their open socket, and what they hid stays', async () => {
  const { document, colleague, stored, on } = await scene();
  const session = await openDocument(colleague, document);
  const [before] = session.decide([on('Anna')]);
  await saved(session);
  await admin.call('DELETE', `/projects/${project.id}/members/${colleague.user.id}`);
  session.decide([on('Ben')]);
  await until(() => session.getState().status.connection === 'refused');
  expect(session.getState().status.saved).toBe(false);
  expect(await stored(colleague)).toEqual([before]);
  expect(decisionsIn(await openDocument(admin, document))).toEqual([before]);
});

test('signing out closes the socket, and the session says why', async () => {
  const { document, colleague } = await scene();
  const session = await openDocument(colleague, document);
  await colleague.call('DELETE', '/session');
  await expect
    .poll(() => session.getState().status.connection, { timeout: 30_000 })
    .toBe('signed-out');
});

test('a socket from another site’s page is refused', async () => {
  const socket = new (socketClassFor(admin, { origin: 'http://other.example' }))(syncUrl(server));
  const [error] = await once(socket, 'error');
  expect(error.message).toContain('403');
});

/** A socket of someone's own making, with one Yjs document open. */
async function rawSocket(client, name) {
  const socket = new (socketClassFor(client))(syncUrl(server));
  await once(socket, 'open');
  const send = (types, content) =>
    socket.send(
      encoding.encode((encoder) => {
        encoding.writeVarString(encoder, name);
        for (const type of types) encoding.writeVarUint(encoder, type);
        encoding.writeVarUint8Array(encoder, Buffer.from(content));
      }),
    );
  send([2, 0], '');
  onTestFinished(() => socket.terminate());
  return { socket, send, update: (bytes) => send([0, 2], bytes) };
}

test('a colleague cannot send messages in the server’s name', async () => {
  const { document, colleague, on } = await scene();
  const session = await openDocument(admin, document);
  const { socket, send } = await rawSocket(colleague, `rulings:${document.id}`);
  send([6], JSON.stringify({ type: 'layers', owners: [] }));
  await once(socket, 'close');
  session.decide([on('Anna')]);
  await saved(session);
  expect(session.getState().owners).toHaveLength(1);
});

test('a malformed update or one that is too large closes its own socket, and changes nothing', async () => {
  const { document, colleague } = await scene();
  const name = `comments:${document.id}`;
  const session = await openDocument(admin, document);
  const half = new Y.Doc();
  recordsOf(half).set('a', 1);
  for (const [bytes, code] of [
    [Y.encodeStateAsUpdate(half).subarray(0, -1), 1008],
    [Buffer.alloc(33 * 2 ** 20), 1009],
  ]) {
    const { socket, update } = await rawSocket(colleague, name);
    update(bytes);
    expect((await once(socket, 'close'))[0]).toBe(code);
  }
  session.comment({ text: 'Still here.' });
  await saved(session);
  expect(readComments(await loadStored(server.services.db, name))).toMatchObject({
    records: [{ text: 'Still here.' }],
    unreadable: 0,
  });
});

test('nobody can make a shared document unreadable, or delete what is yet to be written', async () => {
  const { document, colleague } = await scene();
  const name = `comments:${document.id}`;
  const [mine, theirs] = [await rawSocket(admin, name), await rawSocket(colleague, name)];
  const [honest, other] = [new Y.Doc(), new Y.Doc()];
  addComment(honest, { text: 'Still here.' }, admin.user);
  const comment = Y.encodeStateAsUpdate(honest);
  const known = Y.encodeStateVector(honest);
  recordsOf(honest).clear();
  theirs.update(Y.encodeStateAsUpdate(honest, known));
  other.clientID = 2 ** 32 - 1;
  other.getMap('meta').set('version', 99);
  theirs.update(Y.encodeStateAsUpdate(other));
  const stored = () => loadStored(server.services.db, name);
  await until(async () => (await stored()).getMap('meta').get('version') === 1);
  mine.update(comment);
  await until(async () => readComments(await stored()).records.length === 1);
});

test('an update that contradicts what is stored cannot make the document unreadable either', async () => {
  const { document, colleague } = await scene();
  const name = `comments:${document.id}`;
  const { update } = await rawSocket(colleague, name);
  const [first, second] = [1, 2].map(() => Object.assign(new Y.Doc(), { clientID: 7 }));
  recordsOf(first).set('a', 1);
  first.getMap('meta').set('version', 1);
  for (const value of [1, 2, 3, 99]) recordsOf(second).set('a', value);
  for (const doc of [first, second]) update(Y.encodeStateAsUpdate(doc));
  const stored = () => loadStored(server.services.db, name);
  await until(async () => Y.getState((await stored()).store, 7) === 4);
  await until(async () => (await stored()).getMap('meta').get('version') === 1);
});

test('a year of edits is joined into a few, and reads as before, also as it stood at the finish', async () => {
  const { db } = server.services;
  const { document, on } = await scene();
  const name = syncName({ kind: 'layer', documentId: document.id, ownerId: admin.user.id });
  const session = await openDocument(admin, document);
  async function edit(count) {
    for (let last; count > 0; count--) {
      last = session.decide(
        [{ ...on('Anna'), replacement: count % 9 === 1 ? 'Bea' : 'Taken back' }],
        last?.replacement === 'Taken back' ? [last.id] : [],
      )[0];
      await saved(session);
    }
  }
  await edit(30);
  await admin.call('PUT', `/documents/${document.id}/finished`);
  session.decide([], [decisionsIn(session)[0].id]);
  await edit(30);
  const read = async () => decidedDocument(server.services, await documentById(db, document.id));
  const [before, updates] = [await read(), await updatesOf(db, name)];
  expect(before.finishes[0].decisions).not.toEqual(before.layers[0].decisions);

  await compactAll(db);
  expect(await updatesOf(db, name)).toEqual(updates);
  await compactAll(db, undefined, Date.now() + MS_PER_DAY);
  const joined = await updatesOf(db, name);
  expect(joined.map(({ id }) => id)).toEqual([updates[0].id, updates[29].id, updates.at(-1).id]);
  expect(await read()).toEqual(before);
  expect(Buffer.from(joined[2].bytes).includes('Taken back')).toBe(false);
  expect(joined[2].bytes.length).toBeLessThan(5 * updates.at(-1).bytes.length);

  session.undo();
  await saved(session);
  expect((await read()).layers[0].decisions).toEqual(decisionsIn(session));
});
