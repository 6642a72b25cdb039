import { once } from 'node:events';
import * as encoding from 'lib0/encoding';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { syncName } from '@/lib/collab/names';
import { readDecisions } from '@/lib/collab/shapes';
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
import { loadStored } from './store';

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

function silenceLog() {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
}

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
  silenceLog();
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

test('a colleague cannot send messages in the server’s name', async () => {
  silenceLog();
  const { document, colleague, on } = await scene();
  const session = await openDocument(admin, document);
  const socket = new (socketClassFor(colleague))(syncUrl(server));
  await once(socket, 'open');
  const [AUTH, BROADCAST] = [[2, 0], [6]];
  const send = (types, text) =>
    socket.send(
      encoding.encode((encoder) => {
        encoding.writeVarString(encoder, syncName({ kind: 'rulings', documentId: document.id }));
        for (const type of types) encoding.writeVarUint(encoder, type);
        encoding.writeVarString(encoder, text);
      }),
    );
  send(AUTH, '');
  send(BROADCAST, JSON.stringify({ type: 'layers', owners: [] }));
  await once(socket, 'close');
  session.decide([on('Anna')]);
  await saved(session);
  expect(session.getState().owners).toHaveLength(1);
});
