import { expect, test } from 'vitest';
import { ApiClient } from '@/testing/api-client';
import { makeMedia } from '@/testing/media';
import { candidateOf } from '@/testing/releases';
import { exported, mentionOf, openDocument, saved, until, useServer } from '@/testing/server';
import { WILD_CUES, wildDecisions, writeUnchecked } from '@/testing/wild-decisions';

const server = useServer();

test('decisions that point nowhere, or far beyond the document, stop nobody’s work', async () => {
  const admin = await ApiClient.admin(server.url);
  const { id: projectId } = await admin.call('POST', '/projects', { name: 'Wild' });
  const clip = makeMedia(
    'a.mp4',
    '-f lavfi -i testsrc=d=2:s=64x48:r=5 -f lavfi -i sine=220:d=2 -pix_fmt yuv420p',
  );
  const document = await admin.upload(projectId, ['a.vtt', WILD_CUES], clip);
  const content = await admin.call('GET', `/documents/${document.id}/content`);
  const colleague = await admin.invite(projectId, 'Colleague', ['annotator', 'adjudicator']);
  const [mine, theirs] = [
    await openDocument(admin, document),
    await openDocument(colleague, document, ['annotator', 'adjudicator']),
  ];
  mine.decide([mentionOf(content, 'Quintilla')]);
  const wild = wildDecisions(mentionOf(content, 'noon'), document.tracks[0].id);
  writeUnchecked(theirs, colleague.user.id, wild);
  await Promise.all([saved(mine), saved(theirs)]);
  for (const each of [admin, colleague])
    await each.call('PUT', `/documents/${document.id}/finished`);

  expect((await exported(admin, projectId)).text('a/a.vtt')).toContain('we met Name#1');
  expect((await candidateOf(admin, projectId)).status).toBe('done');
  for (const route of [
    `/projects/${projectId}/agreement`,
    `/projects/${projectId}/team-names`,
    `/documents/${document.id}/decisions`,
  ])
    expect((await admin.send('GET', route)).status, route).toBe(200);
  const counted = await until(async () => {
    await admin.call('GET', `/projects/${projectId}/dashboard`);
    return server.services.db.documentSummary.findFirst();
  });
  expect(counted.counts.error).toBeUndefined();
});
