import path from 'node:path';
import { beforeAll, test } from 'vitest';
import { ApiClient } from '@/testing/api-client';
import { EVERY_FORMAT, expectNameReplaced, NAME } from '@/testing/formats/every-format';
import { exported, mentionOf, openDocument, saved, useServer } from '@/testing/server';

const server = useServer();
let admin, projectId;

beforeAll(async () => {
  admin = await ApiClient.admin(server.url);
  projectId = (await admin.call('POST', '/projects', { name: 'Formats', language: 'und' })).id;
});

test.each(EVERY_FORMAT)('%s is uploaded, decided on and exported', async (fileName, source) => {
  const document = await admin.upload(projectId, [fileName, source]);
  const content = await admin.call('GET', `/documents/${document.id}/content`);
  const session = await openDocument(admin, document);
  session.decide([mentionOf(content, NAME)]);
  await saved(session);
  const { files } = await exported(admin, projectId, { documentIds: [document.id] });
  await expectNameReplaced(fileName, files[`${path.parse(fileName).name}/${fileName}`]);
});
