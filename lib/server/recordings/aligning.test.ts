import fs from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { ApiClient } from '@/testing/api-client';
import { lacks, PUBLIC_DATA } from '@/testing/needs';
import { readSpeech } from '@/testing/read-speech';
import { demoWav, isSameIn, settled, wavOf } from '@/testing/recordings';
import { candidateOf, packageOf } from '@/testing/releases';
import { exported, mentionOf, openDocument, saved, useServer } from '@/testing/server';
import { sharedData } from '@/testing/shared-data';

// With one worker, an export that only waited for another job would wait for ever.
const server = useServer({ jobs: 1 });
let admin;
beforeAll(async () => {
  admin = await ApiClient.admin(server.url);
});

async function uploaded(...files) {
  const { id } = await admin.call('POST', '/projects', { name: 'P', language: 'en' });
  return admin.upload(id, ...files);
}

test('a recording without a transcript is not aligned, and asking for it says why', async () => {
  const { tracks } = await uploaded(['a.wav', demoWav('atrim=0:1')]);
  expect(tracks[0].alignment).toBeNull();
  await expect(admin.call('POST', `/tracks/${tracks[0].id}/word-times`)).rejects.toThrow(
    /409.*no spoken text/,
  );
});

describe.skipIf(lacks(PUBLIC_DATA))('real speech', () => {
  let words, text, wav, name;
  beforeAll(() => {
    const speech = readSpeech();
    ({ words, text, name } = speech);
    wav = speech.wav();
  });

  /** A document with one word hidden, whose recording is queued for aligning while no job is. */
  async function stillToAlign() {
    const document = await settled(admin, await uploaded(['a.txt', text], ['a.wav', wav]));
    const session = await openDocument(admin, document);
    const content = await admin.call('GET', `/documents/${document.id}/content`);
    session.decide([mentionOf(content, name.text)]);
    await saved(session);
    await server.services.db.trackAlignment.update({
      where: { trackId: document.tracks[0].id },
      data: { status: 'queued', stamp: null, fits: null },
    });
    return document;
  }

  function expectOnlyNameHummed(released) {
    for (let time = name.start + 0.03; time < name.end - 0.04; time += 0.01)
      expect(isSameIn(released, wav, time, time + 0.01)).toBe(false);
    expect(isSameIn(released, wav, 0, name.start - 1)).toBe(true);
    expect(isSameIn(released, wav, name.end + 1.5, 9)).toBe(true);
  }

  test('an upload is aligned in the background', async () => {
    const document = await uploaded(['a.txt', text], ['a.wav', wav]);
    expect(document.tracks[0].alignment.stamp).toBeNull();
    const [track] = (await settled(admin, document)).tracks;
    expect(track.alignment).toMatchObject({ status: 'done', progress: 1, fits: true });
    const found = await admin.call('GET', `/tracks/${track.id}/word-times`);
    expect(found.words).toHaveLength(words.length);
    expect(Math.abs(found.words[words.indexOf(name)].time.start - name.start)).toBeLessThan(0.1);
  });

  test('another recording’s transcript does not fit', async () => {
    const other = wavOf(sharedData('media/audio/acoustic_corpus.wav'));
    const { tracks } = await settled(admin, await uploaded(['a.txt', text], ['a.wav', other]));
    expect(tracks[0].alignment).toMatchObject({ status: 'done', fits: false });
  });

  test('a recording from before Sotto aligned can be aligned, and a failure tried again', async () => {
    const { db, storage } = server.services;
    const document = await settled(admin, await uploaded(['a.txt', text], ['a.wav', wav]));
    const { id } = document.tracks[0];
    await db.trackAlignment.delete({ where: { trackId: id } });
    const original = storage.trackFile({ id, documentId: document.id }, 'original');
    async function aligned(bytes) {
      fs.writeFileSync(original, bytes);
      await admin.call('POST', `/tracks/${id}/word-times`);
      return (await settled(admin, document)).tracks[0].alignment;
    }
    expect(await aligned('no sound')).toMatchObject({
      status: 'failed',
      error: expect.stringContaining('a.wav: '),
    });
    expect(await aligned(wav)).toMatchObject({ status: 'done', error: null, fits: true });
  });

  test('an export aligns first', async () => {
    const { projectId } = await stillToAlign();
    expectOnlyNameHummed((await exported(admin, projectId)).files['a/a.wav']);
  });

  test('a candidate that was frozen before its word times came is rendered with them', async () => {
    const { projectId } = await stillToAlign();
    const { id, findings } = await candidateOf(admin, projectId);
    expect(findings.map(({ kind }) => kind)).not.toContain('untimed');
    const files = Object.entries(await packageOf(admin, { id }));
    expectOnlyNameHummed(files.find(([path]) => path.endsWith('.wav'))[1]);
  });
});
