import fs from 'node:fs';
import path from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { MS_PER_DAY } from '@/lib/progress/days';
import { packagePath } from '@/lib/system/package-root';
import { ApiClient } from '@/testing/api-client';
import { candidateOf, clearedCandidateOf, OPTIONS, rendered } from '@/testing/releases';
import { finishedExport, mentionOf, openDocument, saved, until, useServer } from '@/testing/server';
import { applyRetention } from '../deletion/retention';
import { enqueue } from '../queue/enqueue';

const server = useServer();
let admin;
beforeAll(async () => void (admin = await ApiClient.admin(server.url)));

/** A project with one finished document, in which `hidden` is hidden, and with consent to all. */
async function projectWith(text, hidden = 'Quintilla', ...media) {
  const { id: projectId } = await admin.call('POST', '/projects', { name: 'Talks' });
  const document = await admin.upload(projectId, ['talk.txt', text], ...media);
  const content = await admin.call('GET', `/documents/${document.id}/content`);
  const session = await openDocument(admin, document);
  async function decide(...drafts) {
    session.decide(drafts);
    await saved(session);
  }
  await decide(mentionOf(content, hidden));
  await admin.call('PUT', `/documents/${document.id}/finished`);
  const route = `/projects/${projectId}`;
  const given = ['open', 'academic', 'request'];
  const consent = await admin.call('POST', `${route}/participants`, {
    name: 'A speaker',
    documentIds: [document.id],
    given,
  });
  await admin.call('PATCH', `${route}/policy`, { approvalsNeeded: 0 });
  return {
    projectId,
    route,
    document,
    content,
    decide,
    consent: `${route}/participants/${consent.id}`,
  };
}

async function published(projectId, request = {}) {
  const { id } = await clearedCandidateOf(admin, projectId, request);
  await admin.call('POST', `/releases/${id}/publish`);
  return id;
}

const kindsOf = ({ findings }) => findings.map(({ kind }) => kind);
const statusOf = async (client, ...call) => {
  const response = await client.send(...call);
  await response.arrayBuffer();
  return response.status;
};
async function transcriptIn(id) {
  const files = unzipSync(
    new Uint8Array(await (await admin.send('GET', `/releases/${id}/package`)).arrayBuffer()),
  );
  return strFromU8(files[Object.keys(files).find((name) => name.endsWith('/talk.txt'))]);
}
const filesUnder = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .map((name) => path.join(folder, name))
    .filter((file) => fs.statSync(file).isFile());
const storedAnywhere = (text) =>
  ['documents', 'exports', 'releases']
    .flatMap((name) => filesUnder(path.join(server.dataFolder, name)))
    .some((file) => fs.readFileSync(file).includes(text));

describe('a candidate', () => {
  test('is frozen when it is asked for, and a kept mention is no leak in any of its files', async () => {
    const text = 'we met Quintilla there. the boat Quintilla sank. so we went home.';
    const { route, content, decide } = await projectWith(text);
    const start = text.lastIndexOf('Quintilla');
    await decide({ ...mentionOf(content, 'Quintilla', 'keep'), start, end: start + 9 });
    const options = { ...OPTIONS, withVrt: true, withSentences: true };
    const { id } = await admin.call('POST', `${route}/releases`, { access: 'open', options });
    await decide(mentionOf(content, 'home'));
    expect(kindsOf(await rendered(admin, id))).toEqual(['later']);
    expect(await transcriptIn(id)).toBe(
      'we met Name#1 there. the boat Quintilla sank. so we went home.',
    );
  });

  test('has a finding for a form that was left standing, with its place, and for a name in its title', async () => {
    const { projectId } = await projectWith('we met Quintilla. see rec2014quintilla now.');
    const { id, findings } = await candidateOf(admin, projectId, {
      options: { ...OPTIONS, title: 'Talks with QUINTILLA' },
    });
    const leaks = findings.filter(({ kind }) => kind === 'name');
    expect(leaks.map(({ message }) => /in (\S+):/.exec(message)[1])).toEqual([
      'documents/talk/talk.txt',
      'README.md',
      'datacite.json',
    ]);
    expect(leaks[0].places).toMatchObject([{ label: 'quintilla', text: { start: 29 } }]);
    for (const step of ['review', 'publish'])
      expect(await statusOf(admin, 'POST', `/releases/${id}/${step}`)).toBe(409);
  });

  test('has a finding for each thing that is left to do', async () => {
    const video = packagePath('demo/interview.mp4');
    const { projectId, document, content, consent } = await projectWith(
      'we met Quintilla. write to someone@example.org',
      'Quintilla',
      video,
    );
    const colleague = await openDocument(
      await admin.invite(projectId, 'Colleague', ['annotator']),
      document,
    );
    colleague.decide([
      mentionOf(content, 'Quintilla', 'keep'),
      { kind: 'region', verdict: 'hide', start: 900, end: 901 },
    ]);
    await saved(colleague);
    await admin.call('DELETE', consent);
    const { id, ...candidate } = await candidateOf(admin, projectId);
    expect(kindsOf(candidate)).toEqual([
      'undecided',
      'disagreement',
      'unfinished',
      'unaligned',
      'untimed',
      'outside',
      'unmasked',
      'consent',
    ]);

    // As after a crash: the job runs again, and keeps the recording that it had finished.
    const [recording] = filesUnder(server.services.storage.releaseFolder(id)).filter((file) =>
      file.endsWith('.mp4'),
    );
    const { ino } = fs.statSync(recording);
    await server.services.db.release.update({
      where: { id },
      data: { status: 'running', hash: null },
    });
    expect(await statusOf(admin, 'GET', `/releases/${id}/package`)).toBe(409);
    await enqueue(server.services.db, 'render-release', id);
    expect((await rendered(admin, id)).hash).toBe(candidate.hash);
    expect(fs.statSync(recording).ino).toBe(ino);
  });

  test('leaves no file when it is cancelled', async () => {
    const { route } = await projectWith('we met Quintilla.');
    const { id } = await admin.call('POST', `${route}/releases`, {
      access: 'open',
      options: OPTIONS,
    });
    await admin.call('DELETE', `/releases/${id}`);
    const { db, storage } = server.services;
    await until(
      async () =>
        (
          await db.$queryRaw`SELECT FROM graphile_worker.jobs WHERE task_identifier = 'render-release'`
        ).length === 0,
    );
    expect(fs.existsSync(storage.releaseFolder(id))).toBe(false);
  });
});

describe('a release', () => {
  test('for academic users admits those who were invited as such, and logs them', async () => {
    const { projectId } = await projectWith('we met Quintilla.');
    const id = await published(projectId, { access: 'academic' });
    const reader = await admin.invite(projectId, 'Reader', 'academic');
    const download = (client) => statusOf(client, 'GET', `/publications/${id}/download`);
    const others = [
      new ApiClient(server.url),
      await admin.invite(projectId, 'Member', ['reviewer']),
    ];
    expect(await Promise.all([...others, reader].map(download))).toEqual([403, 403, 200]);
    expect(await statusOf(reader, 'GET', `/projects/${projectId}`)).toBe(404);
    expect(await (await admin.send('GET', `/releases/${id}/downloads`)).text()).toMatch(
      /^time,by\r\n[^,]+,reader@example.org\r\n$/,
    );
  });

  test('on request admits nobody before the grant, and a ticket holds for one release', async () => {
    const { projectId } = await projectWith('we met Quintilla.');
    const ids = [
      await published(projectId, { access: 'request' }),
      await published(projectId, { access: 'request' }),
    ];
    const visitor = new ApiClient(server.url);
    const { token } = await visitor.call('POST', `/publications/${ids[0]}/requests`, {
      name: 'V',
      email: 'v@example.org',
      purpose: 'Study',
    });
    await visitor.call('POST', `/publications/${ids[0]}/ticket`, { token });
    const downloads = () =>
      Promise.all(ids.map((id) => statusOf(visitor, 'GET', `/publications/${id}/download`)));
    expect(await downloads()).toEqual([403, 403]);
    const [request] = (await admin.call('GET', `/releases/${ids[0]}`)).requests;
    await admin.call('PUT', `/releases/${ids[0]}/requests/${request.id}`, { granted: true });
    expect(await downloads()).toEqual([200, 403]);
  });

  test('stops at a withdrawal of consent, also in mid-download, and that cannot be undone by removing the person', async () => {
    const silence = Buffer.alloc(44 + 40e6);
    silence.write(
      'RIFF\0\0\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x80\x3e\0\0\x02\0\x10\0data',
      'latin1',
    );
    const { projectId, consent } = await projectWith('we met Quintilla.', 'Quintilla', [
      'talk.wav',
      silence,
    ]);
    const route = `/publications/${await published(projectId)}/download`;
    const visitor = new ApiClient(server.url);
    const reader = (await visitor.send('GET', route)).body.getReader();
    await reader.read();
    await admin.call('PATCH', consent, { given: ['request'] });
    expect(await statusOf(visitor, 'GET', route)).toBe(410);
    const slowly = async () => {
      while (!(await reader.read()).done) await new Promise((resolve) => setTimeout(resolve, 10));
    };
    await expect(slowly()).rejects.toThrow();
    expect(await statusOf(admin, 'DELETE', consent)).toBe(409);
  });
});

describe('deleting', () => {
  const historyOf = (projectId) =>
    server.services.db.syncUpdate.count({ where: { syncDocument: { projectId } } });

  test('a document takes its files, history, exports and candidates, and leaves its release', async () => {
    const { projectId, route, document } = await projectWith('we met Zephyrine.', 'Zephyrine');
    const id = await published(projectId);
    await candidateOf(admin, projectId);
    await finishedExport(admin, projectId);
    expect([storedAnywhere('Zephyrine'), (await historyOf(projectId)) > 0]).toEqual([true, true]);
    await admin.call('DELETE', `/documents/${document.id}`);
    expect([storedAnywhere('Zephyrine'), await historyOf(projectId)]).toEqual([false, 0]);
    expect((await admin.call('GET', `${route}/releases`)).items).toMatchObject([{ id }]);
    expect(await transcriptIn(id)).toBe('we met Name#1.');
    expect(await admin.call('POST', '/deletions', { ids: [projectId, document.id] })).toEqual({
      ids: [document.id],
    });
  });

  test('originals go when their time has come, and never without a week’s warning', async () => {
    const { projectId, route } = await projectWith('we met Ottoline.', 'Ottoline');
    const id = await published(projectId);
    const inDays = (days) => Date.now() + days * MS_PER_DAY;
    const setTo = (days) =>
      statusOf(admin, 'PATCH', `${route}/policy`, {
        deleteOriginalsAt: new Date(inDays(days)).toISOString(),
      });
    expect([await setTo(2), await setTo(60)]).toEqual([400, 204]);
    const stateAfter = async (days) => {
      await applyRetention(server.services, inDays(days));
      return [(await admin.call('GET', route)).originals.state, storedAnywhere('Ottoline')];
    };
    expect(await stateAfter(20)).toEqual(['kept', true]);
    // The server was off until after the day.
    expect(await stateAfter(70)).toEqual(['due', true]);
    expect(await stateAfter(76)).toEqual(['due', true]);
    expect(await stateAfter(78)).toEqual(['deleted', false]);
    expect([
      await historyOf(projectId),
      await server.services.db.label.count({ where: { projectId } }),
    ]).toEqual([0, 0]);
    expect(await statusOf(new ApiClient(server.url), 'GET', `/publications/${id}/download`)).toBe(
      200,
    );

    await admin.call('DELETE', route);
    expect(fs.existsSync(server.services.storage.releaseFolder(id))).toBe(false);
  });
});
