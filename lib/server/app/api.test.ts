import { Validator } from '@seriousme/openapi-schema-validator';
import { beforeAll, describe, expect, test } from 'vitest';
import { ApiClient, PASSWORD } from '@/testing/api-client';
import { asDeclared } from '@/testing/declared';
import { exported, mentionOf, openDocument, saved, until, useServer } from '@/testing/server';
import { LIMITS, Limits } from '../api/limits';
import { documentById } from '../content/rows';
import { decidedDocument } from '../decisions/decided-document';
import { ROUTES } from './routes';

const server = useServer({ proxies: 1 });
let admin, ann, bob, project, base;

beforeAll(async () => {
  admin = await ApiClient.admin(server.url);
  project = await admin.call('POST', '/projects', { name: 'Field work' });
  base = `/projects/${project.id}`;
  [ann, bob] = await Promise.all(
    ['Ann', 'Bob'].map((name) => admin.invite(project.id, name, ['annotator'])),
  );
});

async function refusalOf(sent) {
  const response = await sent;
  return { status: response.status, ...(await response.json()).error };
}

async function pagesOf(client, path, limit) {
  const pages = [];
  for (let cursor = ''; cursor !== null;) {
    const query = `${path.includes('?') ? '&' : '?'}limit=${limit}${cursor && `&cursor=${cursor}`}`;
    const { items, next } = await client.call('GET', path + query);
    pages.push(items);
    cursor = next;
  }
  return pages;
}

describe('tokens', () => {
  test('one is shown once, stored as a hash, noted when used, and dead once revoked', async () => {
    const script = await ann.script({ days: 30 });
    const listed = async () =>
      (await asDeclared('GET /tokens', await ann.send('GET', '/tokens'))).items;
    expect(await listed()).toMatchObject([{ name: 'A script', lastUsedAt: null }]);
    expect(JSON.stringify(await server.services.db.apiToken.findMany())).not.toContain(
      script.token,
    );
    expect((await script.call('GET', '/session')).user).toEqual(ann.user);
    expect((await listed())[0].lastUsedAt).not.toBeNull();

    expect((await bob.send('DELETE', `/tokens/${script.tokenId}`)).status).toBe(404);
    await ann.call('DELETE', `/tokens/${script.tokenId}`);
    const refused = await script.send('GET', '/projects', undefined, { cookie: ann.cookie });
    expect([refused.status, refused.headers.get('WWW-Authenticate')]).toEqual([401, 'Bearer']);
  });

  test('one that has expired admits nobody', async () => {
    const script = await ann.script({ days: 1 });
    const data = { expiresAt: new Date(Date.now() - 1) };
    await server.services.db.apiToken.update({ where: { id: script.tokenId }, data });
    expect((await refusalOf(script.send('GET', '/projects'))).code).toBe('wrong-token');
  });

  test('one has the roles that its owner has now', async () => {
    const script = await bob.script();
    const status = async () => (await script.send('GET', `${base}/members`)).status;
    await admin.call('PUT', `${base}/members/${bob.user.id}`, { roles: ['manager'] });
    expect(await status()).toBe(200);
    await admin.call('PUT', `${base}/members/${bob.user.id}`, { roles: ['annotator'] });
    expect(await status()).toBe(403);
  });

  test.each([
    ['POST', '/tokens'],
    ['GET', '/tokens'],
    ['POST', '/invitations/accept'],
  ])('one cannot %s %s', async (method, path) => {
    expect((await refusalOf((await ann.script()).send(method, path))).code).toBe('no-token');
  });
});

describe('decisions', () => {
  const TEXT = '😀 Anna Roe lives in Oulu.';
  async function newDocument(mode) {
    const document = await admin.upload(project.id, ['talk.txt', TEXT]);
    const path = `/documents/${document.id}`;
    if (mode) await admin.call('PATCH', path, { mode });
    const content = { segments: (await admin.call('GET', `${path}/segments`)).items };
    return { document, path, content, own: `${path}/layers/mine/decisions` };
  }

  test('a script’s reach an open page and the export, and it can take back the page’s', async () => {
    const { document, content, own } = await newDocument();
    const script = await ann.script();
    const [page, colleague] = await Promise.all(
      [ann, bob].map((each) => openDocument(each, document)),
    );
    const [place] = page.decide([mentionOf(content, 'Oulu', 'hide', 'place')]);
    await saved(page);
    const decisions = [{ ...mentionOf(content, 'Anna Roe'), quote: 'Anna Roe' }];
    const { items } = await script.call('POST', own, { decisions });
    await script.call('DELETE', `${own}/${place.id}`);

    expect((await script.call('GET', own)).items).toEqual(items);
    for (const session of [page, colleague]) {
      const shown = () => session.getState().work.layers.flatMap((layer) => layer.decisions);
      await until(() => shown().length === 1 && shown()[0].id === items[0].id);
    }
    const { text } = await exported(admin, project.id, { documentIds: [document.id] });
    expect(text('talk/talk.txt')).toBe('😀 Name#1 lives in Oulu.');
    expect((await bob.send('DELETE', `${own}/${items[0].id}`)).status).toBe(404);
  });

  test('one that does not fit is refused with its cause, and none of the others is saved', async () => {
    const { content, own } = await newDocument();
    const good = mentionOf(content, 'Anna Roe');
    const box = { time: 0, x: 0, y: 0, width: 1, height: 1 };
    for (const [draft, cause] of [
      [{ ...good, segmentId: 'none' }, 'no segment “none”'],
      [{ ...good, end: 99 }, 'It ends at 99'],
      [{ ...good, end: good.start }, 'must end after it starts'],
      [{ ...good, start: 1 }, 'cuts a character in two'],
      [{ ...good, start: 2, end: 10, quote: 'Anna Roe' }, 'holds “ Anna Ro”'],
      [{ ...good, category: 'persn' }, '“persn” is none of person'],
      [{ ...good, replacment: 'x' }, '"replacment"'],
      [{ kind: 'region', verdict: 'hide', start: 2, end: 1 }, 'must end after it starts'],
      [
        { kind: 'mask', verdict: 'hide', trackId: 'x', start: 0, end: 1, keyframes: [box] },
        'no video',
      ],
    ]) {
      const { status, message } = await refusalOf(
        ann.send('POST', own, { decisions: [good, draft] }),
      );
      expect([status, message.slice(0, 11), message]).toEqual([
        400,
        'decisions.1',
        expect.stringContaining(cause),
      ]);
    }
    expect((await ann.call('GET', own)).items).toEqual([]);
  });

  test('a token is as blind as its owner, and a finished layer stays as it was for the report', async () => {
    const { document, path, content, own } = await newDocument('independent');
    const script = await ann.script();
    const { category, ...range } = mentionOf(content, 'Oulu');
    const decisions = [{ ...range, kind: 'correction', text: 'Turku' }];
    const [correction] = (await bob.call('POST', own, { decisions })).items;
    const inCorrection = {
      ...range,
      category,
      segmentId: `correction:${correction.id}`,
      start: 0,
      end: 5,
    };
    await script.call('POST', own, { decisions: [mentionOf(content, 'Anna')] });

    const theirs = `${path}/layers/${bob.user.id}/decisions`;
    for (const closed of [theirs, `${path}/rulings`])
      expect((await refusalOf(script.send('GET', closed))).code).toBe('independent');
    expect((await script.call('GET', `${path}/layers`)).items).toMatchObject([{ name: 'Ann' }]);
    expect((await script.send('POST', own, { decisions: [inCorrection] })).status).toBe(400);

    await script.call('PUT', `${path}/finished`);
    expect((await script.call('GET', theirs)).items).toEqual([correction]);
    await script.call('POST', own, { decisions: [inCorrection] });
    const { layers, finishes } = await decidedDocument(
      server.services,
      await documentById(server.services.db, document.id),
    );
    expect([layers[1], finishes[0]].map((each) => each.decisions.length)).toEqual([2, 1]);
    await admin.call('DELETE', path);
  });
});

describe('pages', () => {
  test('each list gives in pages what it gives whole', async () => {
    const { id } = await admin.upload(project.id, ['lines.txt', 'Ida\n\nIda\n\nIda']);
    for (const name of ['One', 'Two']) {
      await admin.call('POST', '/projects', { name });
      await admin.call('POST', `${base}/diary`, { kind: 'note', text: name });
      await admin.call('POST', `${base}/reviewers`, { name });
      await admin.call('POST', `${base}/invitations`, { roles: ['reviewer'] });
      await admin.call('POST', `${base}/participants`, { name, documentIds: [id], given: [] });
    }
    const lists = 'documents members invitations diary reviewers participants audit search?q=Ida';
    for (const path of [
      '/projects',
      `/documents/${id}/segments`,
      ...lists.split(' ').map((list) => `${base}/${list}`),
    ]) {
      const whole = await admin.call('GET', path);
      expect([path, whole.items.length > 1, 'next' in whole]).toEqual([path, true, false]);
      expect(await pagesOf(admin, path, 1)).toEqual(whole.items.map((item) => [item]));
    }
  });

  test('removing what was read makes a reader miss nothing', async () => {
    const names = ['Ada', 'Bea', 'Cy', 'Dag', 'Eli'];
    await admin.call('PATCH', `${base}/names`, {
      add: names.map((name) => ({ name, category: 'person' })),
    });
    const first = await admin.call('GET', `${base}/names?limit=2`);
    await admin.call('PATCH', `${base}/names`, { remove: first.items.map(({ name }) => name) });
    const rest = await admin.call('GET', `${base}/names?cursor=${first.next}`);
    expect([...first.items, ...rest.items].map(({ name }) => name).sort()).toEqual(names);
  });
});

test.each([
  ['GET', '/nothing', undefined, {}, 404, 'no such route'],
  ['PUT', '/projects', {}, {}, 405, 'GET or POST'],
  ['GET', '/projects?limit=0', undefined, {}, 400, 'limit: '],
  ['GET', '/projects?cursor=x', undefined, {}, 400, 'cursor: must be the “next”'],
  ['POST', '/projects', { name: 'x'.repeat(9e6) }, {}, 413, 'The limit is 8 MiB'],
  ['POST', '/projects', {}, { 'sec-fetch-site': 'cross-site' }, 403, 'another site'],
  ['POST', 'uploads', undefined, { 'Tus-Resumable': '1.0.0' }, 400, 'Upload-Length'],
])('%s %s is refused in the one shape', async (method, path, body, headers, status, cause) => {
  const sent = admin.send(method, path.startsWith('/') ? path : `${base}/${path}`, body, headers);
  expect(await refusalOf(sent)).toEqual({
    status,
    code: expect.any(String),
    message: expect.stringContaining(cause),
  });
});

test('the OpenAPI document is valid, has every route, and says what is checked', async () => {
  const document = await new ApiClient(server.url).call('GET', '/openapi.json');
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  const operations = Object.values(validator.resolveRefs().paths).flatMap(Object.values);
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(ROUTES.length);
  const { requestBody, responses } = document.paths['/projects'].post;
  expect(requestBody.content['application/json'].schema).toMatchObject({
    required: ['name'],
    properties: { name: { maxLength: 200 }, language: { default: 'en' } },
  });
  expect(responses[201].content['application/json'].schema.$ref).toBe(
    '#/components/schemas/Project',
  );
});

describe('limits', () => {
  const from = (address) =>
    Object.assign(new ApiClient(server.url), { headers: { 'x-forwarded-for': address } });
  const signIn = (address, { user }, password = PASSWORD) =>
    from(address).send('POST', '/session', { email: user.email, password });
  const statuses = async (count, send) =>
    (await Promise.all(Array.from({ length: count }, send))).map(({ status }) => status).sort();
  /** As if so many more had failed, on this server or another. */
  const useUp = (limit) =>
    server.services.db.rateLimit.updateMany({
      where: { key: { startsWith: `${limit}:` } },
      data: { points: LIMITS[limit].points },
    });
  const letTimePass = () =>
    server.services.db.rateLimit.updateMany({
      where: { NOT: { key: { startsWith: 'familiar:' } } },
      data: { expire: new Date(0) },
    });

  test('guesses at a password stop after ten, for that account at that address, and for a while', async () => {
    expect(await statuses(12, () => signIn('192.0.2.1', ann, 'a guess'))).toEqual([
      ...Array(10).fill(401),
      429,
      429,
    ]);
    const refused = await signIn('198.51.100.7, 192.0.2.1', ann);
    expect(Number(refused.headers.get('Retry-After'))).toBeGreaterThan(600);
    expect(await refusalOf(refused)).toMatchObject({ status: 429, code: 'too-many' });
    expect((await signIn('192.0.2.1', bob)).status).toBe(204);
    expect((await signIn('192.0.2.2', ann)).status).toBe(204);
    await letTimePass();
    expect((await signIn('192.0.2.1', ann)).status).toBe(204);
  });

  test('right passwords are not counted, also when they come all at once', async () => {
    expect(await statuses(11, () => signIn('192.0.2.3', bob))).toEqual(Array(11).fill(204));
  });

  test.each(['account', 'address'])(
    'with the %s’s limit used up, only a familiar address gets in',
    async (limit) => {
      await signIn('192.0.2.4', admin, 'a guess');
      await signIn('192.0.2.3', ann, 'a guess');
      await signIn('192.0.2.4', bob, 'a guess');
      await useUp(limit);
      expect((await signIn('192.0.2.4', bob)).status).toBe(429);
      expect((await signIn('192.0.2.3', bob)).status).toBe(204);
      await letTimePass();
    },
  );

  test('wrong links and tokens share a limit, which a right one passes', async () => {
    const client = from('192.0.2.5');
    const tries = [
      () => client.send('GET', '/projects', undefined, { authorization: 'Bearer wrong' }),
      () => client.send('GET', `/publications/${project.id}`),
      () => client.send('POST', '/invitations/offer', { token: 'wrong' }),
      () => client.send('POST', '/invitations/accept', { token: 'wrong' }),
      () => client.send('POST', '/review', { token: 'wrong' }),
      () => client.send('GET', '/review/wrong'),
    ];
    const all = () => statuses(tries.length, (_, at) => tries[at]());
    expect(await all()).toEqual([401, 404, 410, 410, 410, 410]);
    await useUp('secret');
    expect(await all()).toEqual(Array(tries.length).fill(429));
    const { token } = await admin.call('POST', `${base}/invitations`, { roles: ['reviewer'] });
    await client.call('POST', '/invitations/offer', { token });
    expect(
      (await client.send('GET', '/projects', undefined, (await ann.script()).headers)).ok,
    ).toBe(true);
  });

  test('requests for access are limited for each release, and old counts are removed', async () => {
    const { db, settings } = server.services;
    await letTimePass();
    const limits = new Limits(db, settings);
    const request = { headers: {}, socket: { remoteAddress: '192.0.2.6' } };
    await limits.countAccessRequest(request, 'one');
    expect(await db.rateLimit.count({ where: { expire: new Date(0) } })).toBe(0);
    await useUp('request');
    await expect(limits.countAccessRequest(request, 'one')).rejects.toThrow(
      'Try again in 60 minutes',
    );
    await limits.countAccessRequest(request, 'another');
    await limits.countAccessRequest(request, 'one', ann.user.id);
  });
});
