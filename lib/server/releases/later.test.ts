import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ApiClient } from '@/testing/api-client';
import { makeMedia } from '@/testing/media';
import { hide, projectOf } from '@/testing/names';
import { candidateOf, clearedCandidateOf, OPTIONS } from '@/testing/releases';
import { mentionOf, openDocument, saved, until, useServer } from '@/testing/server';
import { markStale } from '../changes/stale';
import { withLock } from '../db/named-lock';

const server = useServer();
let admin;
beforeAll(async () => void (admin = await ApiClient.admin(server.url)));

async function projectWith(...texts) {
  const project = await projectOf(admin, ...texts);
  await admin.call('PATCH', `${project.base}/policy`, { approvalsNeeded: 0 });
  return project;
}

async function decide(document, drafts, takeBack = [], client = admin) {
  const session = await openDocument(client, document);
  const ids = session.decide(drafts, takeBack).map(({ id }) => id);
  await saved(session);
  session.close();
  return ids;
}

const laterIn = async ({ id }) =>
  (await admin.call('GET', `/releases/${id}`)).findings.filter(({ kind }) => kind === 'later');
const messagesIn = async (candidate) => (await laterIn(candidate)).map(({ message }) => message);
const statusOf = async ({ id }, step) =>
  (await admin.send('POST', `/releases/${id}/${step}`)).status;
const stands = (words, file = '1.txt') =>
  `${file}: “${words}” is now hidden, and still stands in the text.`;
const correction = ({ content }, words, text) => {
  const { category, ...range } = mentionOf(content, words);
  return { ...range, kind: 'correction', text };
};

test('a name hidden later blocks review and publishing at once, until it is waived or taken back', async () => {
  const { id, documents } = await projectWith('Ilka met Joris. Joris left.');
  const [document] = documents;
  await hide(admin, document, 'Ilka');
  const candidate = await clearedCandidateOf(admin, id);
  expect(await laterIn(candidate)).toEqual([]);

  const hidden = await decide(document, [mentionOf(document.content, 'Joris')]);
  expect([await statusOf(candidate, 'publish'), await statusOf(candidate, 'review')]).toEqual([
    409, 409,
  ]);
  const [found, ...others] = await laterIn(candidate);
  expect(others).toEqual([]);
  expect(found).toMatchObject({
    message: stands('Joris'),
    documentId: document.id,
    places: [{ text: { start: 9 } }, { text: { start: 16 } }],
  });
  await decide(document, [], hidden);
  expect(await laterIn(candidate)).toEqual([]);

  await hide(admin, document, 'Joris');
  const waive = (reason) =>
    admin.send('PUT', `/releases/${candidate.id}/waivers/${found.id}`, { reason });
  expect((await waive('Joris agreed.')).status).toBe(400);
  expect((await waive('He agreed.')).status).toBe(204);
  expect(await statusOf(candidate, 'publish')).toBe(204);
  expect(await laterIn(await candidateOf(admin, id))).toEqual([]);
});

test('a name hidden outside the candidate is found in its text, in an identifier, its title and a reason', async () => {
  const texts = [
    'we saw Wanda.',
    'see rec2014kranich now.',
    'nobody.',
    'Wanda, Jo Kranich, Tibor, Oleg and Sven.',
  ];
  const { id, documents } = await projectWith(...texts);
  const outside = documents.pop();
  const candidate = await clearedCandidateOf(admin, id, {
    documentIds: documents.map((each) => each.id),
    options: { ...OPTIONS, description: 'Talks with Tibor' },
  });
  const waived = candidate.findings.find(({ kind }) => kind === 'unfinished');
  const waiver = `/releases/${candidate.id}/waivers/${waived.id}`;
  await admin.call('PUT', waiver, { reason: 'Oleg said so.' });
  await hide(admin, outside, 'Sven');
  expect(await laterIn(candidate)).toEqual([]);

  await hide(admin, outside, 'Wanda', 'Jo Kranich', 'Tibor', 'Oleg');
  const all = [
    stands('Wanda'),
    expect.stringContaining('“Kranich” stands in documents/2/2.txt'),
    expect.stringContaining('“Tibor” stands in README.md'),
    expect.stringContaining('“Tibor” stands in datacite.json'),
    expect.stringContaining('“Oleg” is now hidden, and stands in a waiver’s reason'),
  ];
  expect(await messagesIn(candidate)).toEqual(all);
  const next = await candidateOf(admin, id, { documentIds: candidate.documentIds });
  expect(next.findings).toContainEqual(waived);
  await admin.call('DELETE', `/documents/${outside.id}`);
  await admin.call('PUT', waiver, { reason: 'Someone said so.' });
  expect(await messagesIn(candidate)).toEqual(all.slice(0, -1));
});

test('a withholding, a correction and a ruling count for the words that they take out', async () => {
  const text =
    'we met Ilka there.\n\nit was a secret.\n\nmy aunt is ill.\n\nso it goes.\n\nin the old mill.';
  const { id, documents } = await projectWith(text);
  const [document] = documents;
  const { content } = document;
  await hide(admin, document, 'Ilka');
  const [early] = await decide(document, [correction(document, 'so it goes', 'so Bruno goes')]);
  const candidate = await clearedCandidateOf(admin, id);
  await decide(document, [
    mentionOf(content, 'Ilka', 'hide', 'place'),
    correction(document, 'there.', 'there, then.'),
  ]);
  expect(await laterIn(candidate)).toEqual([]);

  await decide(
    document,
    [
      { ...mentionOf(content, 'it was a secret.', 'hide', 'other'), withheld: {} },
      correction(document, 'my aunt is ill', 'my relative is ill'),
      correction(document, 'so it goes', 'so he goes'),
    ],
    [early],
  );
  const session = await openDocument(admin, document, ['adjudicator']);
  session.rule(mentionOf(content, 'old mill', 'hide', 'other'), []);
  await saved(session);
  expect((await messagesIn(candidate)).sort()).toEqual(
    ['Bruno', 'aunt', 'it was a secret', 'old mill'].map((words) => stands(words)),
  );
});

test('a keep excuses a name until it is taken back, or a colleague hides that name elsewhere', async () => {
  const texts = ['Ilka Roth sang.', 'the boat Ilka Roth sank.', 'a Roth dress.', 'Ilka Roth left.'];
  const { id, documents } = await projectWith(...texts);
  const [first, second, third, outside] = documents;
  await hide(admin, first, 'Ilka Roth');
  await decide(second, [mentionOf(second.content, 'Ilka Roth', 'keep')]);
  const keep = await decide(third, [mentionOf(third.content, 'Roth', 'keep')]);
  const candidate = await candidateOf(admin, id, { documentIds: [second.id, third.id] });
  expect(candidate.findings.filter(({ kind }) => kind === 'name' || kind === 'later')).toEqual([]);

  await decide(third, [], keep);
  expect(await messagesIn(candidate)).toEqual([stands('Roth', '3.txt')]);
  await hide(await admin.invite(id, 'Colleague', ['annotator']), outside, 'Ilka Roth');
  expect(await messagesIn(candidate)).toEqual([
    stands('Ilka Roth', '2.txt'),
    stands('Roth', '3.txt'),
  ]);
});

test('a later region or mask is found unless the candidate covers it, or leaves the recording out', async () => {
  const { id } = await projectWith();
  const film = makeMedia(
    'film.mp4',
    '-f lavfi -i testsrc=d=2:s=64x48:r=5 -f lavfi -i sine=220:d=2',
  );
  const document = await admin.upload(id, film);
  const region = (start, end) => ({ kind: 'region', verdict: 'hide', start, end });
  const mask = (width) => ({
    ...{ kind: 'mask', verdict: 'hide', trackId: document.tracks[0].id, start: 0.5, end: 1 },
    keyframes: [{ time: 0.5, x: 0.1, y: 0.1, width, height: 0.5 }],
  });
  await decide(document, [region(0.2, 0.8), mask(0.5)]);
  const candidate = await candidateOf(admin, id);
  const silent = await candidateOf(admin, id, {
    options: { ...OPTIONS, media: { recordings: 'none' } },
  });
  await decide(document, [region(0.3, 0.6), mask(0.3)]);
  expect(await laterIn(candidate)).toEqual([]);

  await decide(document, [region(1.2, 1.5), mask(0.7)]);
  expect(await laterIn(candidate)).toMatchObject([
    {
      message: expect.stringContaining('heard in film.mp4'),
      places: [{ time: expect.closeTo(1.2, 1) }],
    },
    { message: expect.stringContaining('seen in film.mp4'), places: [{ time: 0.5 }] },
  ]);
  expect(await laterIn(silent)).toEqual([]);
});

test('reviewers lose a candidate that shows it, and the manager of a published one is told', async () => {
  const { id, base, documents } = await projectWith('Ilka met Joris.');
  const [document] = documents;
  const candidate = await clearedCandidateOf(admin, id);
  const made = await admin.call('POST', `${base}/reviewers`, {
    name: 'A reader',
    documentIds: [document.id],
  });
  const reviewer = new ApiClient(server.url);
  const link = `/review/${(await reviewer.call('POST', '/review', { token: made.token })).id}`;
  await admin.call('POST', `/releases/${candidate.id}/review`);
  const sees = async () => [
    (await reviewer.call('GET', link)).candidates.length,
    (await reviewer.send('GET', `${link}/releases/${candidate.id}/documents/${document.id}`))
      .status,
  ];
  expect(await sees()).toEqual([1, 200]);
  await hide(admin, document, 'Ilka');
  expect(await sees()).toEqual([0, 404]);
  const [found] = await laterIn(candidate);
  await admin.call('PUT', `/releases/${candidate.id}/waivers/${found.id}`, {
    reason: 'She agreed.',
  });
  expect(await sees()).toEqual([1, 200]);

  await admin.call('POST', `/releases/${candidate.id}/publish`);
  await hide(admin, document, 'Joris');
  expect((await laterIn(candidate)).map(({ message, waiver }) => [message, !!waiver])).toEqual([
    [stands('Ilka'), true],
    [stands('Joris'), false],
  ]);
  expect((await reviewer.send('GET', `/publications/${candidate.id}/download`)).status).toBe(200);
});

test('a candidate of an earlier version is checked whole', async () => {
  const { id, documents } = await projectWith('Ilka met Joris.');
  const candidate = await candidateOf(admin, id);
  const folder = server.services.storage.releaseFolder(candidate.id);
  for (const name of ['later', 'last-look'])
    fs.rmSync(path.join(folder, `restricted/${name}.json`));
  await decide(documents[0], [mentionOf(documents[0].content, 'met', 'hide', 'date')]);
  expect(await messagesIn(candidate)).toEqual([stands('met')]);
});

test('while the check runs a candidate says so and cannot be published, and no change needs no check', async () => {
  const { id, documents } = await projectWith('Ilka met Joris.', 'Wanda sang.');
  const candidate = await clearedCandidateOf(admin, id, { documentIds: [documents[0].id] });
  const read = () => admin.call('GET', `/releases/${candidate.id}`);
  await read();
  await withLock(server.services.db, `later ${candidate.id}`, async () => {
    expect((await read()).blockers).toEqual([]);
    await hide(admin, documents[1], 'Wanda');
    expect(await Promise.all([read(), statusOf(candidate, 'publish')])).toMatchObject([
      { isChecking: true, blockers: [expect.stringContaining('being checked')] },
      409,
    ]);
  });
  await until(async () => !(await read()).isChecking);
  expect(await statusOf(candidate, 'publish')).toBe(204);
});

test('a candidate that cannot be checked says why, and goes no further', async () => {
  const { id, documents } = await projectWith('Ilka met Joris.', 'Wanda sang.');
  const candidate = await clearedCandidateOf(admin, id, { documentIds: [documents[0].id] });
  const { db, storage } = server.services;
  fs.rmSync(path.join(storage.documentFolder(documents[1].id), 'content.json'));
  await markStale(db, documents[1].id);
  expect((await admin.call('GET', `/releases/${candidate.id}`)).blockers).toEqual([
    expect.stringContaining('The names hidden in 2.txt cannot be read'),
  ]);
  expect([await statusOf(candidate, 'review'), await statusOf(candidate, 'publish')]).toEqual([
    409, 409,
  ]);
});
