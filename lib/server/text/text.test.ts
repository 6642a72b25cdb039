import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { readSource } from '@/lib/formats';
import { ApiClient } from '@/testing/api-client';
import { asDeclared } from '@/testing/declared';
import { xlsxFile } from '@/testing/formats/office';
import { useServer } from '@/testing/server';
import { TextRunner } from './runner';

const server = useServer();
const TEXT = '😀 Maria Keller lives in Hamburg.\r\nHer neighbour Peter Brandt likes Maria.';
let script;

beforeAll(async () => {
  script = await (await ApiClient.admin(server.url)).script();
  // Its first use is noted in the database.
  await script.call('GET', '/session');
});

const ask = async (what, body) =>
  asDeclared(`POST /text/${what}`, await script.send('POST', `/text/${what}`, body));

function formOf(name, bytes, fields = {}) {
  const form = new FormData();
  form.set('file', new Blob([bytes]), name);
  for (const [key, value] of Object.entries({ language: 'en', ...fields })) form.set(key, value);
  return form;
}

test('plain text is annotated, with offsets from its start', async () => {
  const { segments } = await ask('annotate', { text: TEXT, language: 'en' });
  const { mentions } = segments[0];
  expect(mentions.map(({ start, end }) => TEXT.slice(start, end))).toEqual(
    expect.arrayContaining(['Maria Keller', 'Hamburg', 'Peter Brandt', 'Maria']),
  );
  expect(mentions[0]).toMatchObject({ start: 3, text: 'Maria Keller', category: 'person' });
});

test('entities go back as they came or edited, and the preview is what is then written', async () => {
  const request = { text: TEXT, language: 'en' };
  const { text, entities } = await ask('pseudonymise', request);
  expect(text).toBe('😀 Name#1 lives in Place#1.\r\nHer neighbour Name#2 likes Name#1.');
  const [maria, hamburg, peter] = entities;
  expect(maria).toEqual({
    ...{ name: 'Maria Keller', category: 'person', mentions: 2 },
    ...{ forms: ['Maria Keller', 'Maria'], replacedBy: ['Name#1'] },
  });
  expect((await ask('pseudonymise', { ...request, names: entities, onlyListed: true })).text).toBe(
    text,
  );

  const edited = { ...request, names: [{ ...maria, replacement: 'Ida' }, peter], keep: [hamburg] };
  const lines = ['😀 Ida lives in Hamburg.', 'Her neighbour Name#2 likes Ida.'];
  const preview = await ask('preview', edited);
  expect(preview.segments.map(({ result }) => result)).toEqual(lines);
  expect(preview.entities[0].replacement).toBe('Ida');
  expect((await ask('pseudonymise', edited)).text).toBe(lines.join('\r\n'));
});

test('a replacement takes the endings of the forms that it stands for', async () => {
  const request = { text: 'Matti tuli. Hän antoi kirjan Matille.', language: 'fi' };
  const [matti] = (await ask('pseudonymise', request)).entities;
  const names = [{ ...matti, replacement: 'Pekka' }];
  expect((await ask('pseudonymise', { ...request, names })).text).toBe(
    'Pekka tuli. Hän antoi kirjan Pekalle.',
  );
});

test('a file comes back in its own format, under a name without the name, and nothing is stored', async () => {
  const { db } = server.services;
  const stored = async () => [
    await db.$queryRaw`
      SELECT table_name::text, query_to_xml(format('TABLE %I', table_name), false, false, '')::text
      FROM information_schema.tables WHERE table_schema = 'public' AND table_name <> 'ApiToken' ORDER BY 1`,
    fs
      .readdirSync(server.dataFolder, { recursive: true })
      .filter((file) => file.split(path.sep)[0] !== 'postgres'),
  ];
  const before = await stored();
  const fields = { names: '[{"name":"Zorbax"}]', onlyListed: 'true', scheme: 'letters' };
  const form = formOf('Zorbax.xlsx', xlsxFile([['text'], ['I met Zorbax.']]), fields);
  const { file } = await ask('pseudonymise', form);
  const download = await script.send('POST', '/text/pseudonymise?format=file', form);
  expect(download.headers.get('Content-Disposition')).toContain(file.name);
  for (const bytes of [
    Buffer.from(file.base64, 'base64'),
    Buffer.from(await download.arrayBuffer()),
  ]) {
    const texts = (await readSource(file.name, bytes)).segments.map(({ text }) => text);
    expect(texts).toContainEqual(expect.stringMatching(/^I met (person )?A\.$/));
    expect(JSON.stringify([file.name, texts])).not.toContain('Zorbax');
  }
  expect(await stored()).toEqual(before);
});

test('a name is found in its forms, and a word is taken apart', async () => {
  const text = 'Matti näki maton. Kerro Matille.';
  expect((await ask('occurrences', { text, name: 'Matti', language: 'fi' })).occurrences).toEqual([
    { segmentId: 'text', start: 0, end: 5, text: 'Matti', match: 'exact' },
    { segmentId: 'text', start: 24, end: 31, text: 'Matille', match: 'form' },
  ]);
  expect(await ask('word', { word: 'Helsingissä', language: 'fi' })).toMatchObject({
    base: 'Helsinki',
    case: 'Ine',
  });
});

test.each([
  [{ language: 'en' }, 400, 'Give either “text” or “file”.'],
  [{ text: 'Ida' }, 400, 'language: '],
  [{ text: 'Ida', language: 'en', name: ['Ida'] }, 400, '"name"'],
  [{ text: 'Ida', language: 'en', onlyListed: true }, 400, 'needs a list'],
  [{ text: 'Ida', language: 'en', scheme: 'x' }, 400, 'must be one of numbered'],
  [{ text: 'a'.repeat(1_000_001), language: 'en' }, 413, 'the limit is 1,000,000'],
  [formOf('talk.txt', 'Ida', { names: 'Ida' }), 400, 'names: must be JSON'],
  [formOf('talk.pdf', '%PDF-1.4'), 422, 'talk.pdf: '],
  [formOf('talk.eaf', '<ANNOTATION_DOCUMENT>'), 422, 'talk.eaf: '],
])('bad input %# is refused with its cause', async (body, status, cause) => {
  const response = await script.send('POST', '/text/pseudonymise', body);
  expect([response.status, (await response.json()).error.message]).toEqual([
    status,
    expect.stringContaining(cause),
  ]);
});

test('a stranger is refused', async () => {
  const body = { text: TEXT, language: 'en' };
  expect((await new ApiClient(server.url).send('POST', '/text/annotate', body)).status).toBe(401);
});

test('work ends at its deadline or when its caller leaves, and one person cannot fill the queue', async () => {
  const body = Buffer.from(JSON.stringify({ text: TEXT, language: 'en' }));
  const task = { kind: 'preview', body, type: 'application/json' };
  const leaving = new AbortController();
  await expect(new TextRunner(0).run(task, 'a', leaving.signal)).rejects.toThrow(
    'needs more than 0 seconds',
  );

  const runner = new TextRunner();
  const runs = [...'aaaaaaaaab'].map((who) =>
    runner.run(task, who, leaving.signal).catch(({ status }) => status),
  );
  await runs[8];
  leaving.abort();
  expect(await Promise.all(runs)).toEqual([...Array(8).fill(400), 429, 400]);
});
