import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { packagePath } from '@/lib/system/package-root';
import { ApiClient, formWith } from '@/testing/api-client';
import { makeMedia, SOURCES } from '@/testing/media';
import { demoWav, isSameIn, settled } from '@/testing/recordings';
import {
  exported,
  finishedExport,
  mentionOf,
  openDocument,
  saved,
  useServer,
} from '@/testing/server';

const server = useServer();
let admin, near, far;
beforeAll(async () => {
  admin = await ApiClient.admin(server.url);
  near = demoWav('atrim=0:20');
  // A second microphone, which was started 3 s sooner.
  far = demoWav('atrim=0:20,adelay=3000|3000,lowpass=3000,volume=0.5');
});

async function uploaded(...files) {
  const { id } = await admin.call('POST', '/projects', { name: 'P', language: 'en' });
  return settled(admin, await admin.upload(id, ...files));
}

async function sent(document, route, file) {
  await admin.call('POST', route, formWith([file]));
  return (await settled(admin, document)).tracks;
}
const added = (document, file) => sent(document, `/documents/${document.id}/tracks`, file);
const offsetsOf = async (document) =>
  (await settled(admin, document)).tracks.map(({ offset }) => offset);
const move = ({ id }, offset) => admin.call('PATCH', `/tracks/${id}`, { offset });

/** A document with a region from 5 to 6 s, drawn as pages from before word times drew it. */
async function withRegion(...files) {
  const document = await uploaded(...files);
  const session = await openDocument(admin, document);
  session.decide([{ kind: 'region', verdict: 'hide', start: 5, end: 6 }]);
  await saved(session);
  session.close();
  return document;
}

/** The whole seconds in whose middle an exported recording is not the original. */
async function hummedIn({ projectId }, name, original) {
  const { files } = await exported(admin, projectId);
  const [, file] = Object.entries(files).find(([path]) => path.endsWith(`/${name}`));
  return [...Array(20).keys()].filter((at) => !isSameIn(file, original, at + 0.1, at + 0.9));
}

test('a second recording is placed by its sound, and follows the first', async () => {
  const document = await uploaded(['near.wav', near], ['far.wav', far]);
  const [first, second] = document.tracks;
  expect(second.offset).toBeCloseTo(3, 1);
  expect(second.foundOffset).toMatchObject({ trackId: first.id, isInUse: true });
  await move(first, 1);
  expect((await offsetsOf(document))[1]).toBeCloseTo(4, 1);
});

test('an offset that a person set stays, and the one that was found is offered', async () => {
  const document = await uploaded(['near.wav', near], ['far.wav', far]);
  await move(document.tracks[1], 7);
  await move(document.tracks[0], 1);
  const [, { offset, foundOffset }] = (await settled(admin, document)).tracks;
  expect([offset, foundOffset.isInUse]).toEqual([7, false]);
  expect(foundOffset.offset).toBeCloseTo(4, 1);
});

test('a recording of something else gets no offset', async () => {
  const { tracks } = await uploaded(['near.wav', near], ['later.wav', demoWav('atrim=25:45')]);
  expect(tracks[1]).toMatchObject({ offset: 0, foundOffset: null });
});

test('a lone recording that starts earlier than its transcript’s times is placed by its words', async () => {
  const early = demoWav('adelay=4000|4000');
  const { tracks } = await uploaded(packagePath('demo/interview.eaf'), ['interview.wav', early]);
  expect(Math.abs(tracks[0].offset - 4)).toBeLessThan(0.4);
  expect(tracks[0].foundOffset).toMatchObject({ trackId: null, isInUse: true });
});

test('a region stays on its sound when the offset changes', async () => {
  const document = await withRegion(['near.wav', near]);
  await move(document.tracks[0], 3);
  expect(await hummedIn(document, 'near.wav', near)).toEqual([5]);
});

test('the API takes a region in the document’s time, with the offset as it is then', async () => {
  const document = await uploaded(['near.wav', near]);
  await move(document.tracks[0], 3);
  const decisions = [{ kind: 'region', verdict: 'hide', start: 5, end: 6 }];
  await admin.call('POST', `/documents/${document.id}/layers/mine/decisions`, { decisions });
  expect(await hummedIn(document, 'near.wav', near)).toEqual([8]);
  await move(document.tracks[0], -1);
  expect(await hummedIn(document, 'near.wav', near)).toEqual([8]);
});

test('a region is hummed on the same sound in a recording that is added later, and when the first goes', async () => {
  const document = await withRegion(['near.wav', near]);
  await added(document, ['far.wav', far]);
  expect(await hummedIn(document, 'far.wav', far)).toEqual([8]);

  const [{ id }] = document.tracks;
  await move({ id }, 2);
  await admin.call('DELETE', `/tracks/${id}`);
  expect(await hummedIn(document, 'far.wav', far)).toEqual([8]);
  const left = fs.readdirSync(server.services.storage.documentFolder(document.id));
  expect(left.filter((name) => name.startsWith(id))).toEqual([]);
});

test('a replacement takes over the regions of the same sound', async () => {
  const document = await withRegion(['near.wav', near]);
  const route = `/tracks/${document.tracks[0].id}/replacement`;
  const tracks = await sent(document, route, ['far.wav', far]);
  expect(tracks).toMatchObject([{ fileName: 'far.wav', replacesId: null, duplicateOf: null }]);
  expect(await hummedIn(document, 'far.wav', far)).toEqual([8]);
  await move(tracks[0], 0);
  expect(await hummedIn(document, 'far.wav', far)).toEqual([8]);
});

test('a name that was hidden in a recording’s file name stays hidden when the recording goes', async () => {
  const short = demoWav('atrim=0:1');
  const document = await uploaded(
    ['a.txt', 'Then Anna came.'],
    ['Anna.wav', short],
    ['Ben.wav', short],
  );
  const route = `/documents/${document.id}`;
  const fileNames = async () =>
    (await admin.call('GET', `${route}/content`)).segments.filter(({ hidden }) => hidden);
  const decisions = [mentionOf({ segments: await fileNames() }, 'Anna')];
  await admin.call('POST', `${route}/layers/mine/decisions`, { decisions });
  await admin.call('DELETE', `/tracks/${document.tracks[1].id}`);
  await sent(document, `/tracks/${document.tracks[0].id}/replacement`, ['new.wav', short]);
  expect((await exported(admin, document.projectId)).text('a/a.txt')).toBe('Then Name#1 came.');
  expect((await fileNames()).map(({ text }) => text)).toEqual(['a', 'new', 'Anna']);
});

test('a replacement that cannot be read leaves the recording, which cannot go while it is all', async () => {
  const document = await uploaded(['near.wav', near]);
  const route = `/tracks/${document.tracks[0].id}`;
  await expect(sent(document, `${route}/replacement`, ['bad.wav', 'text'])).rejects.toThrow(
    'bad.wav: ',
  );
  await expect(admin.call('DELETE', route)).rejects.toThrow('all that the document has');
  expect((await settled(admin, document)).tracks).toEqual(document.tracks);
});

test('a file that the project has already is pointed out', async () => {
  const document = await uploaded(['near.wav', near]);
  const [original, copy] = await added(document, ['copy.wav', near]);
  const other = await admin.upload(document.projectId, ['other.wav', near], ['far.wav', far]);
  const first = { documentId: document.id, documentName: 'near.wav', fileName: 'near.wav' };
  expect([original, copy, ...other.tracks].map(({ duplicateOf }) => duplicateOf)).toEqual([
    null,
    first,
    first,
    null,
  ]);
});

test('an ELAN document whose media have differing offsets accepts a further recording', async () => {
  const link = (name, origin) =>
    `<MEDIA_DESCRIPTOR MEDIA_URL="${name}" MIME_TYPE="audio/x-wav" TIME_ORIGIN="${origin}"/>`;
  const eaf = `<ANNOTATION_DOCUMENT><HEADER TIME_UNITS="milliseconds">${link('other.wav', 9000)}${link('near.wav', 1000)}</HEADER><TIME_ORDER/></ANNOTATION_DOCUMENT>`;
  const document = await uploaded(['a.eaf', eaf], ['near.wav', near]);
  const [first, further] = await added(document, ['further.wav', far]);
  expect(first.offset).toBe(1);
  expect(further.offset).toBeCloseTo(4, 1);
});

test('a WAV or MP3 that is cut short is refused', async () => {
  const mp3 = fs.readFileSync(makeMedia('whole.mp3', SOURCES.tone(200, 10)));
  for (const [name, whole] of [
    ['cut.wav', near],
    ['cut.mp3', mp3],
  ])
    await expect(uploaded([name, whole.subarray(0, whole.length / 2)])).rejects.toThrow(
      new RegExp(`${name}: .*cut short`),
    );
});

test('a cut WAV that is stored already can be left out of an export, or removed', async () => {
  const document = await uploaded(['far.wav', far], ['cut.wav', near]);
  const { projectId, tracks } = document;
  const { id } = tracks[1];
  fs.truncateSync(
    server.services.storage.trackFile({ id, documentId: document.id }, 'original'),
    9999,
  );
  expect((await finishedExport(admin, projectId)).error).toMatch(/cut\.wav: .*cut short/);
  const recordingsIn = async (request?) =>
    Object.keys((await exported(admin, projectId, request)).files).filter((name) =>
      name.endsWith('.wav'),
    );
  expect(await recordingsIn({ media: { leftOut: [id] } })).toEqual(['far/far.wav']);
  await admin.call('DELETE', `/tracks/${id}`);
  expect(await recordingsIn()).toEqual(['far/far.wav']);
});
