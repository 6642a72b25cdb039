// A small installation with something of everything in it, and all that people can see of one.
import { createHash } from 'node:crypto';
import { unzipSync } from 'fflate';
import { readComments } from '@/lib/collab/shapes';
import { takeSnapshot } from '@/lib/server/resolver/snapshot';
import { loadStored } from '@/lib/server/yjs/store';
import { ApiClient } from './api-client';
import { makeMedia } from './media';
import { hide } from './names';
import { clearedCandidateOf } from './releases';
import { finishedExport, mentionOf, openDocument, saved, until } from './server';

/** It is fiction. */
const CUES = `WEBVTT

00:00.200 --> 00:00.900
<v Quintilla>I am Quintilla, from Ulm.

00:01.000 --> 00:01.900
<v Zoë>Zoë met Quintilla at the market.
`;
const CLIP = '-f lavfi -i testsrc=d=2:s=64x48:r=5 -f lavfi -i sine=220:d=2:r=8000 -pix_fmt yuv420p';

export async function furnish(url: string) {
  const admin = await ApiClient.admin(url);
  const { id: projectId } = await admin.call('POST', '/projects', { name: 'Fiction' });
  const manage = (method, route, body?) =>
    admin.call(method, `/projects/${projectId}${route}`, body);
  const colleague = await admin.invite(projectId, 'Colleague', ['annotator']);
  const document = await admin.upload(projectId, ['talk.vtt', CUES], makeMedia('talk.mp4', CLIP));
  const documentIds = [document.id];
  await admin.upload(projectId, ['notes.txt', 'Quintilla wrote\tback \\N later, to Ottokar.']);
  const gone = await admin.upload(projectId, ['gone.txt', 'Ottokar rang.']);
  await hide(
    admin,
    { ...gone, content: await admin.call('GET', `/documents/${gone.id}/content`) },
    'Ottokar',
  );
  await admin.call('DELETE', `/documents/${gone.id}`);
  const content = await admin.call('GET', `/documents/${document.id}/content`);
  const on = (...what) => mentionOf(content, ...what);
  const first = await openDocument(admin, document, ['annotator', 'adjudicator']);
  const second = await openDocument(colleague, document);
  const keyframes = [{ time: 0, x: 0.1, y: 0.1, width: 0.5, height: 0.5 }];
  first.decide([
    on('Quintilla'),
    { kind: 'region', verdict: 'hide', start: 1, end: 1.3 },
    {
      kind: 'mask',
      verdict: 'hide',
      trackId: document.tracks[0].id,
      start: 0.5,
      end: 1.5,
      keyframes,
    },
  ]);
  const [market] = second.decide([
    on('market', 'hide', 'place'),
    on('Zoë'),
    on('Ulm', 'hide', 'place'),
  ]);
  first.rule(on('market', 'keep', 'place'), [market.id]);
  first.editEntities([{ entityId: 'place:ulm', field: 'replacement', value: 'a town' }]);
  second.comment({ text: 'Is the market\n"famous"?', time: { start: 1, end: 2 } });
  second.markRead([0, 1]);
  await Promise.all([saved(first), saved(second)]);
  await colleague.call('PUT', `/documents/${document.id}/finished`);
  second.decide([{ ...on('met'), kind: 'correction', text: 'saw' }]);
  await saved(second);
  for (const session of [first, second]) session.close();

  await manage('PATCH', '/names', {
    add: [{ name: 'Zoë', category: 'person', replacement: 'Ada' }],
  });
  await manage('POST', '/diary', {
    kind: 'problem',
    text: 'Keep markets?',
    documentId: document.id,
  });
  await manage('POST', '/hours', { day: '2026-01-05', phase: 'annotate', minutes: 90, note: '' });
  await manage('POST', '/participants', { name: 'A speaker', documentIds, given: ['open'] });
  await until(
    async () => (await admin.call('GET', `/documents/${document.id}`)).tracks[0].status === 'done',
  );
  await finishedExport(admin, projectId);
  const { id, hash } = await clearedCandidateOf(admin, projectId, { documentIds });
  await admin.call('POST', `/releases/${id}/review`);
  const link = await manage('POST', '/reviewers', { name: 'A reviewer', documentIds });
  const reviewer = new ApiClient(url);
  await reviewer.call('POST', '/review', { token: link.token });
  await reviewer.call('PUT', `/review/${link.id}/releases/${id}/verdict`, { hash, approves: true });
  await admin.call('POST', `/releases/${id}/publish`);
  await admin.call('POST', '/tokens', { name: 'A script' });
  return { admin, projectId, document };
}

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** Its plans, its lists and the hashes of its files, as the admin gets them after signing in. */
export async function surveyOf({ url, services }) {
  const admin = new ApiClient(url);
  await admin.call('POST', '/session', ApiClient.account('Admin'));
  const seen = {};
  const look = async (route) => (seen[route] = await admin.call('GET', route));
  async function hash(route) {
    const response = await admin.send('GET', route);
    if (!response.ok) throw new Error(`${route}: ${await response.text()}`);
    const bytes = new Uint8Array(await response.arrayBuffer());
    const files =
      response.headers.get('Content-Type') === 'application/zip'
        ? unzipSync(bytes)
        : { file: bytes };
    seen[route] = Object.fromEntries(
      Object.entries(files).map(([name, each]) => [name, sha256(each)]),
    );
  }
  await look('/tokens');
  for (const project of await services.db.project.findMany()) {
    const base = `/projects/${project.id}`;
    for (const list of [
      'members',
      'names',
      'deleted-names',
      'labels',
      'diary',
      'hours',
      'participants',
      'reviewers',
    ])
      await look(`${base}/${list}`);
    const { items: documents } = await look(`${base}/documents`);
    for (const { id, tracks } of documents) {
      await look(`/documents/${id}/content`);
      seen[`comments on ${id}`] = readComments(await loadStored(services.db, `comments:${id}`));
      for (const track of tracks) {
        const parts = ['media', 'peaks', ...(track.alignment?.stamp ? ['word-times'] : [])];
        for (const part of parts) await hash(`/tracks/${track.id}/${part}`);
      }
    }
    for (const { id } of (await look(`${base}/exports`)).items)
      for (const part of ['download', 'keyfile?format=csv']) await hash(`/exports/${id}/${part}`);
    for (const { id } of (await look(`${base}/releases`)).items) {
      await look(`/releases/${id}`);
      await hash(`/releases/${id}/package`);
    }
    const frozen = await takeSnapshot(
      services,
      project,
      documents.map(({ id }) => id),
    );
    for (const { id, layers, rulings, finishes, plan, edits } of frozen.documents)
      seen[`plan of ${id}`] = { layers, rulings, finishes, plan, edits };
  }
  return JSON.parse(JSON.stringify(seen));
}
