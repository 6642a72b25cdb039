import { beforeAll, expect, test } from 'vitest';
import { CLOSE_SIGNED_OUT } from '@/lib/collab/names';
import { ApiClient } from '@/testing/api-client';
import { asDeclared } from '@/testing/declared';
import { clearedCandidateOf } from '@/testing/releases';
import {
  finishedExport,
  mentionOf,
  openDocument,
  saved,
  socketClassFor,
  syncUrl,
  until,
  useServer,
} from '@/testing/server';
import { ROUTES } from '../app/routes';

const server = useServer();
const CUES = 'WEBVTT\n\n00:00.200 --> 00:00.800\n<v Quintilla>I am Quintilla\n';
/** A second of 16-bit samples that can be recognised in any answer. */
const SAMPLES = Buffer.from('SECRETSOUND!'.repeat(1334).slice(0, 16_000));
const WAV = Buffer.concat([
  Buffer.from(
    'RIFF\0\0\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x80\x3e\0\0\x02\0\x10\0data\0\0\0\0',
    'latin1',
  ),
  SAMPLES,
]);
const ORIGINAL = /Quintilla|SECRETSOUND|Otherwise|Secret project/i;
let admin, projectId, document, other, candidate;

async function reviewer(fields = {}) {
  const { id, token } = await admin.call('POST', `/projects/${projectId}/reviewers`, {
    name: 'A reviewer',
    documentIds: [document.id],
    ...fields,
  });
  const client = new ApiClient(server.url);
  await client.call('POST', '/review', { token });
  const say = (approves, hash = candidate.hash) =>
    client.send('PUT', `/review/${id}/releases/${candidate.id}/verdict`, { hash, approves });
  return { id, client, say };
}

beforeAll(async () => {
  admin = await ApiClient.admin(server.url);
  projectId = (await admin.call('POST', '/projects', { name: 'Secret project' })).id;
  document = await admin.upload(projectId, ['Quintilla.vtt', CUES], ['Quintilla.wav', WAV]);
  other = await admin.upload(projectId, ['other.txt', 'otherwise all was well']);
  await until(
    async () => (await admin.call('GET', `/documents/${document.id}`)).tracks[0].status === 'done',
  );
});

test('no route and no socket gives a reviewer anything of an original', async () => {
  const session = await openDocument(admin, document);
  session.decide([
    mentionOf(await admin.call('GET', `/documents/${document.id}/content`), 'Quintilla'),
    { kind: 'region', verdict: 'hide', start: 0, end: 1 },
  ]);
  await saved(session);
  candidate = await clearedCandidateOf(admin, projectId);
  const { id: linkId, client } = await reviewer();
  expect((await client.call('GET', `/review/${linkId}`)).candidates).toEqual([]);
  await admin.call('POST', `/releases/${candidate.id}/review`);

  // They have an account with the reviewer's role too, and know every id.
  const member = await admin.invite(projectId, 'Member', ['reviewer']);
  client.cookie += `; ${member.cookie}`;
  const ids = {
    projectId,
    linkId,
    releaseId: candidate.id,
    trackId: document.tracks[0].id,
    exportId: (await finishedExport(admin, projectId)).id,
    userId: admin.user.id,
  };
  const answered = {};
  // The OpenAPI document is the same for everyone, and has the word “otherwise”.
  for (const { method, path } of ROUTES.filter(
    (route) => !['DELETE /session', 'GET /openapi.json'].includes(`${route.method} ${route.path}`),
  )) {
    for (const documentId of path.includes(':documentId') ? [other.id, document.id] : ['']) {
      const address = path.replace(/:(\w+)/g, (_, name) => ({ ...ids, documentId })[name] ?? 'x');
      const response = await client.send(
        method,
        `${address}?q=Qui`,
        method === 'GET' ? undefined : {},
      );
      if (response.ok) await asDeclared(`${method} ${path}`, response.clone());
      const body = Buffer.from(await response.arrayBuffer()).toString('latin1');
      // A member knows the project's name.
      expect(
        /^\/projects(\/:projectId)?$/.test(path) ? body.replace('Secret project', '') : body,
        `${method} ${path}`,
      ).not.toMatch(ORIGINAL);
      if (response.ok && path.includes(':')) answered[`${method} ${path}`] = body;
    }
  }
  const base = 'GET /review/:linkId/releases/:releaseId/documents/:documentId';
  expect(Object.keys(answered)).toEqual([
    'GET /projects/:projectId',
    'GET /review/:linkId',
    base,
    `${base}/tracks/:trackId`,
  ]);
  expect(JSON.parse(answered[base]).passages[0]).toMatchObject({
    label: 'Name#1',
    text: 'I am Name#1',
  });
  expect(answered[`${base}/tracks/:trackId`]).toHaveLength(WAV.length);
  expect(await (await admin.send('GET', `/tracks/${ids.trackId}/media`)).text()).toMatch(ORIGINAL);

  const Socket = socketClassFor((await reviewer()).client);
  expect(await new Promise((resolve) => new Socket(syncUrl(server)).on('close', resolve))).toBe(
    CLOSE_SIGNED_OUT,
  );
});

test('a link ends when it expires or is revoked, and opens no other link’s routes', async () => {
  const [expired, revoked, sound] = [await reviewer(), await reviewer(), await reviewer()];
  await server.services.db.reviewLink.update({
    where: { id: expired.id },
    data: { expiresAt: new Date() },
  });
  await admin.call('DELETE', `/projects/${projectId}/reviewers/${revoked.id}`);
  const tries = [expired, revoked, { ...sound, id: expired.id }, sound].map(
    async ({ client, id }) => (await client.send('GET', `/review/${id}`)).status,
  );
  expect(await Promise.all(tries)).toEqual([410, 410, 410, 200]);
});

test('an approval is of one hash, and an objection outlasts the deletion of its candidate', async () => {
  const [first, second] = [await reviewer({ documentIds: undefined }), await reviewer()];
  const blockers = async () => (await admin.call('GET', `/releases/${candidate.id}`)).blockers;
  expect((await first.say(true, 'another')).status).toBe(409);
  await first.say(true);
  expect(await blockers()).toEqual([]);
  await second.say(false);
  await admin.call('DELETE', `/releases/${candidate.id}`);
  candidate = await clearedCandidateOf(admin, projectId);
  expect(await blockers()).toEqual(['A reviewer asks for changes.']);

  candidate = await clearedCandidateOf(admin, projectId, { access: 'request' });
  expect((await blockers()).join(' ')).toMatch(
    /objected to an earlier candidate.*Still short: 2 documents/,
  );
  expect((await admin.send('POST', `/releases/${candidate.id}/publish`)).status).toBe(409);
});
