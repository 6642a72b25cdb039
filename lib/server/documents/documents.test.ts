import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { packagePath } from '@/lib/system/package-root';
import { ApiClient, formWith } from '@/testing/api-client';
import { until, useServer } from '@/testing/server';

const server = useServer();
const VIDEO = packagePath('demo/interview.mp4');
const EAF = fs.readFileSync(packagePath('demo/interview.eaf'), 'utf8');
let admin;
let project;

beforeAll(async () => {
  admin = await ApiClient.admin(server.url);
  project = await admin.call('POST', '/projects', { name: 'Uploads' });
});

const post = (files, fields) =>
  admin.send('POST', `/projects/${project.id}/documents`, formWith(files, fields));
const filesIn = (folder) => fs.readdirSync(path.join(server.dataFolder, folder));

test.each([
  ['a broken transcript', [['cut.eaf', EAF.slice(0, 900)], VIDEO], /^cut\.eaf: /],
  [
    'a recording that is none',
    [
      ['a.txt', 'Anna'],
      ['noise.wav', 'not audio'],
    ],
    /^noise\.wav: /,
  ],
  [
    'an empty recording',
    [
      ['a.txt', 'Anna'],
      ['empty.mp4', ''],
    ],
    /^empty\.mp4: /,
  ],
  ['an unknown format', [['scan.pdf', '%PDF-1.7']], /^scan\.pdf: .*Convert it/],
  [
    'two transcripts',
    [
      ['a.txt', 'Anna'],
      ['b.txt', 'Ben'],
    ],
    /a\.txt nor b\.txt/,
  ],
  ['no file', [], /Choose a transcript/],
])('%s is refused by name, and nothing is left of it', async (_title, files, message) => {
  const response = await post(files);
  expect(response.status).toBe(422);
  const { error } = await response.json();
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain(server.dataFolder);
  expect(await server.services.db.document.count()).toBe(0);
  expect([...filesIn('documents'), ...filesIn('work')]).toEqual([]);
});

test('an upload that breaks off leaves nothing', async () => {
  const abort = new AbortController();
  const head = '--b\r\nContent-Disposition: form-data; name="files"; filename="a.wav"\r\n\r\nRIFF';
  const sent = fetch(`${server.url}/api/v1/projects/${project.id}/documents`, {
    method: 'POST',
    headers: { cookie: admin.cookie, 'content-type': 'multipart/form-data; boundary=b' },
    body: new ReadableStream({ start: (body) => body.enqueue(Buffer.from(head.padEnd(9000))) }),
    duplex: 'half',
    signal: abort.signal,
  });
  await until(() => filesIn('work').some((folder) => filesIn(`work/${folder}`).length > 0));
  abort.abort();
  await expect(sent).rejects.toThrow();
  await until(() => filesIn('work').length === 0);
  expect(filesIn('documents')).toEqual([]);
});

test('a file’s name is kept as text, and becomes hidden text to decide on', async () => {
  const document = await admin.upload(project.id, ['../Игушев <b>.TXT', 'Hello']);
  expect(document.fileName).toBe('Игушев <b>.TXT');
  const { segments } = await admin.call('GET', `/documents/${document.id}/content`);
  expect(segments.at(-1)).toMatchObject({ text: 'Игушев <b>', hidden: true });
});

test('a chosen encoding is used', async () => {
  const response = await post([['a.txt', Uint8Array.of(0xc8, 0xe2, 0xe0, 0xed)]], {
    encoding: 'windows-1251',
  });
  const { segments } = await admin.call('GET', `/documents/${(await response.json()).id}/content`);
  expect(segments[0].text).toBe('Иван');
});

test('a recording takes its offset from the transcript, also when it is added later', async () => {
  const shifted = EAF.replace('<MEDIA_DESCRIPTOR ', '<MEDIA_DESCRIPTOR TIME_ORIGIN="1500" ');
  const { id } = await admin.upload(project.id, ['a.eaf', shifted]);
  const { tracks } = await admin.call('POST', `/documents/${id}/tracks`, formWith([VIDEO]));
  expect(tracks).toMatchObject([{ offset: 1.5, hasPicture: true, hasSound: true }]);
});

test('deleting a document removes its files', async () => {
  const { id } = await admin.upload(project.id, ['a.txt', 'Anna']);
  expect(filesIn('documents')).toContain(id);
  await admin.call('DELETE', `/documents/${id}`);
  expect(filesIn('documents')).not.toContain(id);
  expect((await admin.send('GET', `/documents/${id}`)).status).toBe(404);
});

test('a resumable upload goes on where it stopped, and is imported only when it is whole', async () => {
  const bytes = fs.readFileSync(VIDEO);
  const tus = (method, url, headers, body?) =>
    fetch(server.url + url, {
      method,
      body,
      headers: { cookie: admin.cookie, 'Tus-Resumable': '1.0.0', ...headers },
    });
  const started = await tus('POST', `/api/v1/projects/${project.id}/uploads`, {
    'Upload-Length': bytes.length,
    'Upload-Metadata': `filename ${btoa('clip.mp4')}`,
  });
  const url = started.headers.get('Location');
  const sendFrom = (offset, end?) =>
    tus(
      'PATCH',
      url,
      { 'Upload-Offset': offset, 'Content-Type': 'application/offset+octet-stream' },
      bytes.subarray(offset, end),
    );
  const finish = () =>
    admin.send(
      'POST',
      `/projects/${project.id}/documents`,
      { uploads: [url.split('/').at(-1)] },
      { 'Content-Type': 'application/json' },
    );

  await sendFrom(0, 1000);
  expect((await finish()).status).toBe(409);
  await sendFrom(Number((await tus('HEAD', url)).headers.get('Upload-Offset')));
  const { id, tracks } = await (await finish()).json();
  expect(
    fs
      .readFileSync(server.services.storage.trackFile({ ...tracks[0], documentId: id }, 'original'))
      .equals(bytes),
  ).toBe(true);
  expect(filesIn('uploads')).toEqual([]);
});
