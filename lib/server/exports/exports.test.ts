import fs from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { syncName } from '@/lib/collab/names';
import { recordsOf } from '@/lib/collab/shapes';
import { ApiClient } from '@/testing/api-client';
import { lacks, PUBLIC_DATA } from '@/testing/needs';
import { candidateOf } from '@/testing/releases';
import { exported, mentionOf, openDocument, saved, useServer } from '@/testing/server';
import { sharedData } from '@/testing/shared-data';
import { currentProject, freezeLabels } from '../resolver/current-project';
import { appendUpdate } from '../yjs/store';

const server = useServer();
let admin;
beforeAll(async () => {
  admin = await ApiClient.admin(server.url, 'Quentin');
});

const newProject = async (language = 'en') =>
  (await admin.call('POST', '/projects', { name: 'P', language })).id;

/** Uploads a document and hides the first mention of each name. */
async function annotated(projectId, files, names) {
  const document = await admin.upload(projectId, ...files);
  const content = await admin.call('GET', `/documents/${document.id}/content`);
  const session = await openDocument(admin, document);
  session.decide(names.map((name) => mentionOf(content, name)));
  await saved(session);
  return { document, content, session };
}

test('names get the same number in every document and every export, and leave the file names', async () => {
  const projectId = await newProject();
  const first = await annotated(
    projectId,
    [['anna.txt', 'Anna met Ben.\r\nBen left.\r\n']],
    ['Anna', 'Ben'],
  );
  const second = await annotated(projectId, [['visit.txt', 'Ben and Cleo saw Anna.']], ['Cleo']);

  const alone = await exported(admin, projectId, { documentIds: [second.document.id] });
  expect(alone.text('visit/visit.txt')).toBe('Name#2 and Name#3 saw Name#1.');

  first.session.editEntities([
    { entityId: 'person:cleo', field: 'replacement', value: 'her niece' },
  ]);
  // Those numbers are frozen, though this name now comes before two of them.
  first.session.decide([mentionOf(first.content, 'met')]);
  await saved(first.session);
  const all = await exported(admin, projectId);
  expect(Object.keys(all.files)).toEqual([
    'Name#1/Name#1.txt',
    'visit/visit.txt',
    'agreement.html',
    'agreement.csv',
    'agreement.json',
    'changes.csv',
  ]);
  expect(all.text('changes.csv')).toContain('visit,,person,replaced,her niece');
  expect(all.text('changes.csv')).not.toMatch(/Anna|Ben|Cleo/);
  expect(all.text('Name#1/Name#1.txt')).toBe('Name#1 Name#4 Name#2.\r\nName#2 left.\r\n');
  expect(all.text('visit/visit.txt')).toBe('Name#2 and her niece saw Name#1.');
});

test('an export goes on beside another, unless that has frozen its numbers for other names', async () => {
  const projectId = await newProject();
  const first = await annotated(projectId, [['a.txt', 'Anna met Ben.']], ['Ben']);
  await annotated(projectId, [['b.txt', 'Cleo left.']], ['Cleo']);
  const slow = await currentProject(server.services, projectId);
  const [ben, cleo] = slow.project.labels.values();
  await exported(admin, projectId, { documentIds: [first.document.id] });
  expect(await freezeLabels(server.services, slow, [ben])).toBe(true);

  first.session.decide([mentionOf(first.content, 'Anna')]);
  await saved(first.session);
  await exported(admin, projectId, { documentIds: [first.document.id] });
  expect(await freezeLabels(server.services, slow, [ben, cleo])).toBe(false);
  const { text } = await exported(admin, projectId);
  expect([text('a/a.txt'), text('b/b.txt')]).toEqual(['Name#2 met Name#1.', 'Name#3 left.']);
});

test('the report compares the annotators without naming anybody', async () => {
  const projectId = await newProject();
  const { document, content } = await annotated(
    projectId,
    [['a.txt', 'Anna met Ben in town.']],
    ['Anna', 'Ben'],
  );
  const zelda = await admin.invite(projectId, 'Zelda', ['annotator']);
  const colleague = await openDocument(zelda, document);
  colleague.decide([mentionOf(content, 'Anna'), mentionOf(content, 'Ben', 'keep')]);
  await saved(colleague);
  for (const each of [admin, zelda]) await each.call('PUT', `/documents/${document.id}/finished`);

  const { text } = await exported(admin, projectId);
  expect(text('a/a.txt')).toBe('Name#1 met Name#2 in town.');
  // Five words, of which they agree on four: 1 - (2/10) / (42/90).
  expect(JSON.parse(text('agreement.json')).nominalAlpha).toBeCloseTo(4 / 7);
  expect(text('agreement.html')).toContain('Annotator 2');
  expect(text('agreement.html') + text('agreement.csv') + text('agreement.json')).not.toMatch(
    /\b(Anna|Ben|Zelda|Quentin)\b/,
  );
});

test('proposals that nobody decided stay in the text, and the manager is told', async () => {
  const projectId = await newProject();
  await annotated(projectId, [['a.txt', 'Anna is at someone@example.org now.']], ['Anna']);
  const { text, notices } = await exported(admin, projectId);
  expect(text('a/a.txt')).toBe('Name#1 is at someone@example.org now.');
  expect(notices).toEqual(['a.txt: 1 undecided proposal left in the text (someone@example.org).']);
});

test('a decision that cannot be read blocks a release and warns of an export, since it might hide something', async () => {
  const projectId = await newProject();
  const { document } = await annotated(projectId, [['a.txt', 'Anna met Ben.']], ['Anna']);
  const damaged = new Y.Doc();
  recordsOf(damaged).set('x', { id: 'x', kind: 'mention', verdict: 'hide' });
  const name = syncName({ kind: 'layer', documentId: document.id, ownerId: admin.user.id });
  await appendUpdate(server.services.db, name, Y.encodeStateAsUpdate(damaged));

  const warning =
    'a.txt: 1 damaged record among Quentin’s decisions, which may have hidden something.';
  const { text, notices } = await exported(admin, projectId);
  expect(text('a/a.txt')).toBe('Name#1 met Ben.');
  expect(notices).toContain(warning);
  expect((await candidateOf(admin, projectId)).findings).toContainEqual(
    expect.objectContaining({ kind: 'unreadable', message: warning }),
  );
});

describe.skipIf(lacks(PUBLIC_DATA))('public recordings', () => {
  test('a name on the phrase tier leaves the word tier too, and only that word is hummed', async () => {
    const projectId = await newProject();
    const [grid, wav] = ['TextGrid', 'wav'].map((ending) =>
      sharedData(`media/audio/bobby.${ending}`),
    );
    const { session, content } = await annotated(projectId, [grid, wav], []);
    session.decide([{ ...mentionOf(content, 'BOBBY RIPPED'), end: 5 }]);
    await saved(session);

    const { files, text } = await exported(admin, projectId);
    expect(text('Name#1/Name#1.TextGrid')).toBe(
      fs.readFileSync(grid, 'utf8').replaceAll('BOBBY', 'Name#1'),
    );
    const samples = (bytes) => Buffer.from(bytes).subarray(44);
    const [before, after] = [fs.readFileSync(wav), files['Name#1/Name#1.wav']].map(samples);
    const at = (seconds) => 2 * Math.round(48_000 * seconds);
    expect(after.subarray(at(0.47)).equals(before.subarray(at(0.47)))).toBe(true);
    expect(after.subarray(at(0.1), at(0.11)).equals(before.subarray(at(0.1), at(0.11)))).toBe(
      false,
    );
  });
});
