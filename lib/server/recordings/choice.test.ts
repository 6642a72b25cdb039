import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { readSource } from '@/lib/formats';
import { WORD_TIER_FILES, WORD_TIER_FORMATS } from '@/lib/model/media-choice';
import { WITHHELD_TEXT } from '@/lib/model/plan';
import { recordingOf } from '@/testing/aligned';
import { ApiClient } from '@/testing/api-client';
import { scratchFolder } from '@/testing/cli';
import { ffprobe, framesOf, makeMedia, onsetOf, samplesOf, SOURCES } from '@/testing/media';
import { settled } from '@/testing/recordings';
import { candidateOf, OPTIONS, packageOf } from '@/testing/releases';
import { exported, mentionOf, openDocument, saved, useServer } from '@/testing/server';
import { storeAlignment } from './word-times';

const server = useServer();
let admin;
beforeAll(async () => {
  admin = await ApiClient.admin(server.url);
});

async function decided(files, decide) {
  const { id } = await admin.call('POST', '/projects', { name: 'P', language: 'en' });
  const document = await settled(admin, await admin.upload(id, ...files));
  const content = await admin.call('GET', `/documents/${document.id}/content`);
  const session = await openDocument(admin, document);
  session.decide(decide({ ...document, content }));
  await saved(session);
  return { ...document, content };
}

function onDisk(files, ending) {
  const [name, ...others] = Object.keys(files).filter((each) => each.endsWith(ending));
  expect(others).toEqual([]);
  const file = path.join(scratchFolder(), path.basename(name));
  fs.writeFileSync(file, files[name]);
  return file;
}

const camera = (name, sound = '') =>
  makeMedia(name, `${SOURCES.white()} ${sound} -pix_fmt yuv420p`);
const kindsOf = ({ findings }) => findings.map(({ kind }) => kind);

test('without its picture, a video gives its sound, hummed and in its place', async () => {
  const { projectId } = await decided(
    [camera('a.mov', `-itsoffset 0.5 ${SOURCES.beep} -c:a pcm_s16le`), camera('mute.mp4')],
    () => [{ kind: 'region', verdict: 'hide', start: 1.4, end: 1.55, sound: 'silence' }],
  );
  const options = { ...OPTIONS, media: { recordings: 'sound' } };
  const candidate = await candidateOf(admin, projectId, { options });
  expect(kindsOf(candidate)).toEqual(['unfinished', 'consent']);
  const files = await packageOf(admin, candidate);
  expect(Object.keys(files).filter((name) => name.includes('/documents/'))).toHaveLength(1);
  const sound = onDisk(files, '/a.flac');
  expect(ffprobe(sound).streams.map((stream) => stream.codec_type)).toEqual(['audio']);
  expect(onsetOf(samplesOf(sound))).toBeCloseTo(1.55, 1);
  expect(onsetOf(samplesOf(sound))).toBeGreaterThanOrEqual(1.55);
});

function maskOn({ id: trackId }) {
  const keyframes = [{ time: 0, x: 0, y: 0, width: 0.5, height: 0.5 }];
  return { kind: 'mask', verdict: 'hide', trackId, start: 1, end: 2, keyframes };
}

function expectBlackLater(files) {
  const frames = framesOf(onDisk(files, '.mp4'), 96, 64);
  const isBright = ({ pixels }) => Math.max(...pixels) > 200;
  expect([frames[5], frames[35]].map(isBright)).toEqual([true, false]);
}

test('a mask in a camera that is left out still blackens the other', async () => {
  const { projectId, tracks } = await decided([camera('a.mp4'), camera('b.mp4')], (document) => [
    maskOn(document.tracks[0]),
  ]);
  expectBlackLater(
    (await exported(admin, projectId, { media: { leftOut: [tracks[0].id] } })).files,
  );
});

test('what was decided on a camera that is removed still counts, and breaks nothing', async () => {
  const files = [camera('first.mp4'), camera('Anna.mp4')];
  const { id, projectId, tracks } = await decided(files, (document) => [
    maskOn(document.tracks[1]),
    mentionOf(document.content, 'Anna'),
  ]);
  await admin.call('PUT', `/documents/${id}/finished`);
  const earlier = await candidateOf(admin, projectId);
  await admin.call('DELETE', `/tracks/${tracks[1].id}`);
  expectBlackLater((await exported(admin, projectId)).files);
  expect(kindsOf(await candidateOf(admin, projectId))).toContain('unconfirmed');
  for (const route of [`/documents/${id}/decisions`, `/releases/${earlier.id}/restricted`]) {
    const response = await admin.send('GET', route);
    expect([response.status, (await response.arrayBuffer()).byteLength > 0]).toEqual([200, true]);
  }
});

test('a choice that would leave nothing out is refused', async () => {
  const { projectId } = await decided([['a.txt', 'Words.']], () => []);
  const leftOut = [crypto.randomUUID()];
  const start = (route, body) => admin.call('POST', `/projects/${projectId}/${route}`, body);
  await expect(start('exports', { media: { leftOut } })).rejects.toThrow(/400.*to leave out/);
  await expect(start('exports', { media: { without: leftOut } })).rejects.toThrow('400');
  await expect(
    start('releases', { access: 'open', options: { ...OPTIONS, media: { leftOut } } }),
  ).rejects.toThrow(/400.*to leave out/);
});

test('a word tier has the pseudonymised words, also where the recordings are left out', async () => {
  const files = [
    ['talk.txt', 'I met Anna Roe in secret there'],
    makeMedia('Anna.wav', SOURCES.tone(200, 8)),
  ];
  const { id, projectId, tracks, content } = await decided(files, (document) => [
    mentionOf(document.content, 'Anna Roe'),
    { ...mentionOf(document.content, 'in secret'), withheld: {} },
    { ...mentionOf(document.content, 'met'), kind: 'correction', text: 'saw' },
  ]);
  const track = { id: tracks[0].id, documentId: id };
  await storeAlignment(server.services, track, recordingOf(content).alignment);
  async function wordsIn(name, bytes) {
    const { segments } = await readSource(name, bytes);
    return segments
      .filter(({ hidden }) => !hidden)
      .map(({ text, time }) => `${time.start} ${text}`);
  }

  for (const wordTier of WORD_TIER_FORMATS) {
    const options = { ...OPTIONS, media: { recordings: 'none', wordTier } };
    const candidate = await candidateOf(admin, projectId, { options });
    expect(kindsOf(candidate)).not.toContain('name');
    const released = await packageOf(admin, candidate);
    expect(Object.keys(released).join()).not.toMatch(/Anna|\.wav/);
    const tier = onDisk(released, `.words${WORD_TIER_FILES[wordTier].extension}`);
    expect(await wordsIn(tier, fs.readFileSync(tier))).toEqual([
      '0 I',
      '1 saw',
      '2 Name#1',
      `4 ${WITHHELD_TEXT}`,
      '6 there',
    ]);
  }

  const original = await admin.send('GET', `/tracks/${track.id}/word-tier?format=eaf`);
  expect(original.headers.get('Content-Disposition')).toContain('RESTRICTED Anna.words.eaf');
  expect(await wordsIn('a.eaf', new Uint8Array(await original.arrayBuffer()))).toContain('2 Anna');
});
