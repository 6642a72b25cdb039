import { once } from 'node:events';
import http from 'node:http';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { ApiClient, PASSWORD } from '@/testing/api-client';
import { startProvider } from '@/testing/oidc-provider';
import { useServer } from '@/testing/server';
import { createApi } from '../app/api';
import { serve } from '../app/serve';

const provider = await startProvider();
// In this process, since the tests set the server's clock and share its services with a second API.
const server = useServer({ oidc: provider.settings }, serve);
let admin, project;

beforeAll(async () => {
  admin = await ApiClient.admin(server.url);
  project = await admin.call('POST', '/projects', { name: 'Field work' });
});
afterAll(() => provider.stop());

const invitation = async (roles = ['annotator']) =>
  (await admin.call('POST', `/projects/${project.id}/invitations`, { roles })).token;

/** Goes through the provider's pages, and gives the query with which the browser comes back. */
async function atProvider(url, login) {
  const cookies = [];
  while (!url.startsWith(server.url)) {
    const response = await fetch(url.includes('/interaction/') ? `${url}?login=${login}` : url, {
      redirect: 'manual',
      headers: { cookie: cookies.join('; ') },
    });
    cookies.unshift(...response.headers.getSetCookie().map((each) => each.split(';')[0]));
    url = new URL(response.headers.get('Location'), url).href;
  }
  return new URL(url).search;
}

/** Gives the page that the browser is sent to, and who it is then signed in as. */
async function comeBack(search, cookie, url = server.url) {
  const { headers } = await fetch(`${url}/api/v1/oidc/callback${search}`, {
    redirect: 'manual',
    headers: { cookie },
  });
  const client = new ApiClient(server.url);
  client.cookie = headers.getSetCookie().at(-1)?.split(';')[0] ?? '';
  return {
    page: headers.get('Location'),
    client,
    user: (await client.call('GET', '/session')).user,
  };
}

async function begin(login, body = {}, path = '/oidc/sign-in', signIn = '') {
  const browser = Object.assign(new ApiClient(server.url), { cookie: signIn });
  const { url } = await browser.call('POST', path, body);
  return { search: await atProvider(url, login), cookie: browser.cookie };
}

async function through(login, body) {
  const { search, cookie } = await begin(login, body);
  return comeBack(search, cookie);
}

const failed = (code) => ({ page: `/sign-in-failed/#${code}`, user: null });

test('while the provider is down passwords work, and it is used as soon as it is back', async () => {
  const refused = await new ApiClient(server.url).send('POST', '/oidc/sign-in');
  expect([refused.status, (await refused.json()).error.code]).toEqual([502, 'no-provider']);
  await new ApiClient(server.url).call('POST', '/session', ApiClient.account('Admin'));
  provider.open(server.url);
  expect(await through('stranger')).toMatchObject(failed('no-account'));
  expect(await server.services.db.user.count()).toBe(1);
});

test('an invitation makes an account once, which is no academic reader’s and has no password', async () => {
  const token = await invitation();
  const late = await begin('late', { invitation: token });
  const { page, user, client } = await through('ida', { invitation: token });
  expect([page, user.name, user.email]).toEqual([
    `/project/?id=${project.id}`,
    'ida',
    'ida@example.org',
  ]);
  expect(await comeBack(late.search, late.cookie)).toMatchObject(failed('spent'));
  expect(await client.call('GET', '/account')).toEqual({ hasPassword: false, isConnected: true });
  const change = { password: '', newPassword: PASSWORD };
  expect((await client.send('PUT', '/account/password', change)).status).toBe(409);

  const isAcademic = async () =>
    (await server.services.db.user.findUnique({ where: { id: user.id } })).isAcademic;
  expect(await isAcademic()).toBe(false);
  expect((await through('ida', { invitation: await invitation('academic') })).user).toEqual(user);
  expect(await isAcademic()).toBe(true);
});

test('another server finishes what this one began', async () => {
  const other = http.createServer(createApi(server.services));
  onTestFinished(() => other.close().closeAllConnections());
  await once(other.listen(0, '127.0.0.1'), 'listening');
  const { search, cookie } = await begin('ida', { returnTo: '/account/#x' });
  expect(await comeBack(search, cookie, `http://127.0.0.1:${other.address().port}`)).toMatchObject({
    page: '/account/#x',
    user: { name: 'ida' },
  });
});

test('an answer counts once, in time, and only in the browser that asked', async () => {
  const [own, other] = [await begin('ida'), await begin('ida')];
  const stolenCode = other.search.replace(/state=[^&]*/, /state=[^&]*/.exec(own.search)[0]);
  expect(await comeBack(own.search, '')).toMatchObject(failed('stale'));
  expect(await comeBack(own.search, other.cookie)).toMatchObject(failed('stale'));
  expect(await comeBack(own.search, `${own.cookie}00`)).toMatchObject(failed('stale'));
  expect(await comeBack(stolenCode, own.cookie)).toMatchObject(failed('stale'));
  expect((await comeBack(own.search, own.cookie)).user.name).toBe('ida');
  expect(await comeBack(own.search, own.cookie)).toMatchObject(failed('stale'));
  expect(await through('')).toMatchObject(failed('declined'));

  const longAgo = vi.spyOn(Date, 'now').mockReturnValue(Date.now() - 16 * 60_000);
  const browser = new ApiClient(server.url);
  const { url } = await browser.call('POST', '/oidc/sign-in').finally(() => longAgo.mockRestore());
  expect(await comeBack(await atProvider(url, 'ida'), browser.cookie)).toMatchObject(
    failed('stale'),
  );
});

test.each(['//other.example', '/\\other.example', 'https://other.example', '/\t/other.example'])(
  'it does not return to %j',
  async (returnTo) => {
    expect((await admin.send('POST', '/oidc/sign-in', { returnTo })).status).toBe(400);
  },
);

test('a verified address opens no account: only its owner connects it, with their password', async () => {
  const token = await invitation();
  expect(await through('admin')).toMatchObject(failed('no-account'));
  expect(await through('admin', { invitation: token })).toMatchObject(failed('account-exists'));
  await admin.call('POST', '/invitations/offer', { token });

  const password = { password: PASSWORD };
  async function connect(login, signIn = admin.cookie) {
    const { search, cookie } = await begin(login, password, '/oidc/connection', admin.cookie);
    return (await comeBack(search, `${cookie}; ${signIn}`)).page;
  }
  expect((await admin.send('POST', '/oidc/connection', { password: 'a guess' })).status).toBe(403);
  expect(await connect('admin', '')).toBe(failed('stale').page);
  expect(await connect('ida')).toBe(failed('taken').page);
  expect(await connect('admin')).toBe('/account/');
  expect((await through('admin')).user).toEqual(admin.user);
  await admin.call('POST', '/oidc/disconnection', password);
  expect(await through('admin')).toMatchObject(failed('no-account'));
});
