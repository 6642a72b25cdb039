import { beforeAll, expect, test } from 'vitest';
import { ApiClient } from '@/testing/api-client';
import { mentionOf, openDocument, saved, until, useServer } from '@/testing/server';

const server = useServer();
const TEXT = 'Anna Berg was born on 3 May 1950.\nShe met Tom in Leeds.\nWrite to tom@example.org.';
let admin: ApiClient;
let one: ApiClient;
let two: ApiClient;

beforeAll(async () => {
  admin = await ApiClient.admin(server.url);
  const { id } = await admin.call('POST', '/projects', { name: 'First' });
  one = await admin.invite(id, 'One', ['annotator']);
  two = await admin.invite(id, 'Two', ['annotator']);
});

/** A project of the three, with one document. `Two` is a manager too. */
async function setUp() {
  const { id } = await admin.call('POST', '/projects', { name: 'P' });
  const base = `/projects/${id}`;
  for (const [client, roles] of [
    [one, ['annotator']],
    [two, ['annotator', 'manager']],
  ] as const) {
    const { token } = await admin.call('POST', `${base}/invitations`, { roles });
    await client.call('POST', '/invitations/accept', { token });
  }
  const document = await admin.upload(id, ['talk.txt', TEXT]);
  const path = `/documents/${document.id}`;
  const content = await admin.call('GET', `${path}/content`);
  return {
    ...{ id, base, document, path, content },
    assign: (people: ApiClient[], more = {}) =>
      admin.call('PUT', `${base}/assignments`, {
        documentIds: [document.id],
        userIds: people.map(({ user }) => user.id),
        ...more,
      }),
    async work(client: ApiClient, ...mentions: [string, string?, string?][]) {
      const session = await openDocument(client, document);
      const made = session.decide(mentions.map((each) => mentionOf(content, ...each)));
      await saved(session);
      return { session, made };
    },
    finish: (client: ApiClient) => client.call('PUT', `${path}/finished`),
    row: (client = admin) =>
      until(async () => {
        const { counting, documents } = await client.call('GET', `${base}/dashboard`);
        return counting === 0 && documents[0];
      }),
    report: (client = admin) => client.call('GET', `${base}/agreement?format=json`),
  };
}

const ALONE = { mode: 'independent', withProposals: false };

test('a document goes from to do to ready, and the blind learn nothing on the way', async () => {
  const { id, base, document, path, content, assign, work, finish, row, report } = await setUp();
  await assign([one, two], { ...ALONE, dueOn: '2031-04-30' });
  const before = await row();
  expect(before).toMatchObject({
    stage: 'todo',
    summary: { birthDates: { hidden: 0, visible: 1 } },
  });
  expect(before.summary.undecided).toBeGreaterThan(0);
  expect((await one.call('GET', `${base}/my-work`)).items).toMatchObject([
    { dueOn: '2031-04-30', begun: false, finished: false },
  ]);

  const seenByTwo = () =>
    Promise.all(
      ['dashboard', 'agreement', 'audit', 'diary', 'my-work'].map((each) =>
        two.call('GET', `${base}/${each}`),
      ),
    );
  const seenBefore = await seenByTwo();
  const first = await work(
    one,
    ['Anna Berg'],
    ['Leeds', 'hide', 'place'],
    ['3 May 1950', 'hide', 'date'],
  );
  first.session.markRead([0]);
  await finish(one);
  await one.call('POST', `${base}/diary`, {
    kind: 'problem',
    text: '=Is Leeds too large to hide?',
  });
  expect(await row()).toMatchObject({
    stage: 'annotating',
    summary: { hiddenWords: 6, birthDates: { hidden: 1, visible: 0 } },
  });
  await until(async () => (await row()).people.find(({ name }) => name === 'One').read > 0);
  expect(await seenByTwo()).toEqual(seenBefore);

  const second = await work(two, ['Anna Berg'], ['Leeds', 'keep'], ['3 May 1950', 'hide', 'date']);
  await finish(two);
  expect(await row(two)).toMatchObject({ stage: 'adjudicating', summary: { disagreements: 1 } });
  expect(await (await two.send('GET', `${base}/diary?format=csv`)).text()).toContain(",'=Is Leeds");

  const judge = await openDocument(admin, document, ['adjudicator']);
  judge.ruleAll(
    [mentionOf(content, 'Leeds', 'keep')],
    [first.made[1].id, second.made[1].id],
    'A large city.',
  );
  await saved(judge);
  // Proposals that nobody decided hold it back too.
  expect(await row()).toMatchObject({
    stage: 'adjudicating',
    summary: { disagreements: 0, hiddenWords: 5 },
  });
  await work(one, ['Tom'], ['tom@example.org', 'keep']);
  await work(two, ['Tom']);
  expect(await row()).toMatchObject({ stage: 'ready', summary: { undecided: 0 } });
  const { independent, pairs, methods } = await report();
  expect({ independent, pairs }).toMatchObject({
    independent: true,
    pairs: [{ annotators: ['One', 'Two'], exactF1: 0.8 }],
  });
  expect(methods.find(({ name }) => name === 'One')).toMatchObject({ falseAlarms: 1 });
  expect(methods.find(({ name }) => name === 'Model').hits).toBeGreaterThan(0);

  await server.services.db.document.update({
    where: { id: document.id },
    data: { releaseStage: 'review' },
  });
  expect((await row()).stage).toBe('review');
  await admin.call('DELETE', path);
  const log = await (await admin.send('GET', `${base}/audit?format=csv`)).text();
  for (const line of [
    'Admin,uploaded a document,Deleted',
    'Two,finished',
    'Admin,ruled,Deleted',
    'Admin,downloaded a report',
  ])
    expect(log).toContain(line);
  expect(log).not.toMatch(/talk|Leeds|large/);
  await server.services.db.project.delete({ where: { id } });
  expect(await server.services.db.auditEntry.count({ where: { projectId: id } })).toBe(0);
});

test('work that began together or from proposals does not become independent by a switch', async () => {
  const together = await setUp();
  await together.work(one, ['Tom']);
  await together.work(two, ['Tom']);
  await together.assign([one, two], ALONE);
  for (const client of [one, two]) await together.finish(client);
  expect(await together.report()).toMatchObject({ basis: 'together', independent: false });

  const proposed = await setUp();
  await proposed.assign([one, two], { mode: 'independent' });
  await proposed.work(one, ['Tom']);
  await admin.call('PATCH', proposed.path, ALONE);
  for (const client of [one, two]) await proposed.finish(client);
  expect(await proposed.report()).toMatchObject({ basis: 'proposals', independent: false });
});

test('who is not assigned sees an independent document if they oversee it, or once it is finished', async () => {
  const { path, assign, finish } = await setUp();
  const sights = () =>
    Promise.all(
      [admin, one, two].map(async (each) => (await each.call('GET', path)).sees.colleagues),
    );
  await assign([], ALONE);
  expect(await sights()).toEqual([false, false, false]);
  await assign([two]);
  expect(await sights()).toEqual([true, false, false]);
  await finish(two);
  expect(await sights()).toEqual([true, true, true]);
});

test('documents are shared out evenly, and bad requests say why', async () => {
  const { id, base, document, assign } = await setUp();
  const others = await Promise.all([1, 2, 3].map((n) => admin.upload(id, [`${n}.txt`, TEXT])));
  await assign([one, two], {
    documentIds: [document, ...others].map((each) => each.id),
    shareTwice: 0.5,
  });
  for (const client of [one, two])
    expect((await client.call('GET', `${base}/my-work`)).items).toHaveLength(3);
  await expect(assign([one], { shareTwice: 0.5 })).rejects.toThrow('two or more people');
  await expect(assign([one], { dueOn: '2031-02-30' })).rejects.toThrow('must be a day');
  await expect(assign([one], { documentIds: [(await setUp()).document.id] })).rejects.toThrow(
    'this project’s documents',
  );
  await admin.call('PUT', `${base}/members/${one.user.id}`, { roles: ['reviewer'] });
  await expect(assign([one])).rejects.toThrow('annotators');
});

test('a minute counts once, on the person’s own day, and people see only their own hours', async () => {
  const { base } = await setUp();
  const minute = Date.parse('2020-03-01T23:30Z') / 60_000;
  const minutes = [minute, minute + 1, 2 ** 40].map((each) => ({
    minute: each,
    phase: 'annotate',
  }));
  for (const client of [one, one, two])
    await client.call('POST', `${base}/active-minutes`, { minutes });
  await one.call('POST', `${base}/hours`, {
    day: '2020-01-05',
    phase: 'explore',
    minutes: 56,
    note: 'Archive',
  });
  expect((await one.call('GET', `${base}/hours?ahead=120`)).items).toMatchObject([
    { day: '2020-03-02', phase: 'annotate', minutes: 2, person: { name: 'One' } },
    { day: '2020-01-05', minutes: 56, entry: { note: 'Archive' } },
  ]);
  expect((await admin.call('GET', `${base}/hours`)).items).toHaveLength(3);
  expect((await admin.call('GET', `${base}/dashboard`)).forecast.hoursSpent).toBe(1);
});
