import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { renderTrack } from '@/lib/release/track';
import { ApiClient } from '@/testing/api-client';
import { scratchFolder } from '@/testing/cli';
import { framesOf, makeMedia } from '@/testing/media';
import { exported, until, useServer } from '@/testing/server';
import { chunkCacheOf } from './chunks-job';

const server = useServer();

test('workers share a render, an export reuses its chunks, and they go with the document', async () => {
  const admin = await ApiClient.admin(server.url);
  const project = await admin.call('POST', '/projects', { name: 'Signs' });
  const video = makeMedia('a.mp4', '-f lavfi -i color=white:d=130:s=48x32:r=5 -pix_fmt yuv420p');
  const document = await admin.upload(project.id, video);
  const track = { id: document.tracks[0].id, documentId: document.id };
  const cache = chunkCacheOf(server.services, track);
  const chunks = () => fs.readdirSync(cache.folder).filter((name) => name.endsWith('.chunk'));

  // This process begins only once the other workers have rendered the two later batches.
  const { db } = server.services;
  let byOthers;
  const lateDb = {
    $executeRaw: db.$executeRaw.bind(db),
    async $transaction(...work) {
      byOthers ??= await until(() => chunks().length >= 35 && chunks().length);
      return db.$transaction(...work);
    },
  };
  const { share } = chunkCacheOf({ ...server.services, db: lateDb }, track);
  const black = { start: 119, end: 121, keyframes: [{ time: 0, x: 0, y: 0, width: 1, height: 1 }] };
  const { path: output } = await renderTrack(
    server.services.storage.trackFile(track, 'original'),
    path.join(scratchFolder(), 'out'),
    { masks: [black], regions: [] },
    { cache: { ...cache, share } },
  );
  expect(byOthers).toBe(35);
  const frames = framesOf(output, 48, 32);
  expect(frames).toHaveLength(650);
  expect(frames.filter(({ pixels }) => pixels[0] < 40).map(({ time }) => time)).toEqual(
    Array.from({ length: 11 }, (_, at) => expect.closeTo(119 + at / 5, 3)),
  );

  const before = chunks();
  await exported(admin, project.id);
  expect(fs.readdirSync(cache.folder)).toHaveLength(65);
  expect(chunks().filter((name) => !before.includes(name))).toHaveLength(2);

  await admin.call('DELETE', `/documents/${document.id}`);
  expect(fs.existsSync(cache.folder)).toBe(false);
});
