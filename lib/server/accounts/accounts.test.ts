import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { ApiClient, PASSWORD } from '@/testing/api-client';
import { socketClassFor, syncUrl, useServer } from '@/testing/server';
import { LIMITS } from '../api/limits';
import { setPassword } from './accounts';

const errorOf = async (response) => (await (await response).json()).error;

describe('on loopback', () => {
  const server = useServer();
  const visitor = () => new ApiClient(server.url);
  let admin;
  let base;

  test('a request through a proxy needs the setup token', async () => {
    const headers = { 'x-forwarded-for': '127.0.0.1' };
    const refused = visitor().send('POST', '/setup', ApiClient.account('Eve'), headers);
    expect((await errorOf(refused)).code).toBe('wrong-token');
  });

  test('of two people who set up at once, one becomes the admin', async () => {
    const clients = [visitor(), visitor()];
    const answers = await Promise.all(
      clients.map((client, i) => client.send('POST', '/setup', ApiClient.account(`First${i}`))),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
    admin = clients[answers.findIndex(({ ok }) => ok)];
    admin.user = (await admin.call('GET', '/session')).user;
    base = `/projects/${(await admin.call('POST', '/projects', { name: 'Field work' })).id}`;
    expect(await visitor().call('GET', '/session')).toEqual({ user: null, setup: null });
  });

  test('signing in takes the address in any case, and signing out ends the cookie', async () => {
    const client = visitor();
    const { email } = admin.user;
    expect(
      (await client.send('POST', '/session', { email, password: 'wrong password' })).status,
    ).toBe(401);
    await client.call('POST', '/session', { email: ` ${email.toUpperCase()}`, password: PASSWORD });
    const { cookie } = client;
    await client.call('DELETE', '/session');
    expect((await visitor().send('GET', '/projects', undefined, { cookie })).status).toBe(401);
  });

  test('a change from another site is refused', async () => {
    const response = admin.send(
      'POST',
      '/projects',
      { name: 'X' },
      { origin: 'http://other.example' },
    );
    expect((await errorOf(response)).code).toBe('cross-origin');
  });

  test('a faulty field is named', async () => {
    expect((await errorOf(admin.send('POST', '/projects', { name: ' ' }))).message).toBe(
      'name: must not be empty',
    );
  });

  test('an invitation admits one person, and a failed attempt does not spend it', async () => {
    const { token } = await admin.call('POST', `${base}/invitations`, { roles: ['annotator'] });
    const accept = (account) => visitor().send('POST', '/invitations/accept', { token, account });
    expect((await errorOf(accept(ApiClient.account(admin.user.name)))).code).toBe('account-exists');
    const answers = await Promise.all(
      ['One', 'Two'].map((name) => accept(ApiClient.account(name))),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 410]);
    expect(await server.services.db.user.count()).toBe(2);
  });

  test('an invitation that has expired or is withdrawn admits nobody', async () => {
    const [expired, withdrawn] = await Promise.all(
      [1, 2].map(() => admin.call('POST', `${base}/invitations`, { roles: ['annotator'] })),
    );
    await server.services.db.invitation.update({
      where: { id: expired.id },
      data: { expiresAt: new Date(0) },
    });
    await admin.call('DELETE', `${base}/invitations/${withdrawn.id}`);
    for (const { token } of [expired, withdrawn]) {
      expect((await admin.send('POST', '/invitations/accept', { token })).status).toBe(410);
    }
  });

  test('an invitation adds roles to those that a member has', async () => {
    const { token } = await admin.call('POST', `${base}/invitations`, { roles: ['reviewer'] });
    await admin.call('POST', '/invitations/accept', { token });
    expect((await admin.call('GET', base)).roles).toEqual([
      'manager',
      'adjudicator',
      'annotator',
      'reviewer',
    ]);
  });

  test('a password that is set ends the sign-ins and the old password', async () => {
    const { db } = server.services;
    const person = await admin.invite(base.split('/')[2], 'Forgetful', ['annotator']);
    const { id, email } = person.user;
    await expect(setPassword(db, id, 'short')).rejects.toThrow('10 to 128 characters');
    await setPassword(db, id, 'another long password');
    expect((await person.send('GET', '/projects')).status).toBe(401);
    expect((await person.send('POST', '/session', { email, password: PASSWORD })).status).toBe(401);
    await person.call('POST', '/session', { email, password: 'another long password' });
  });

  test('changing one’s password takes the present one, and drops the other devices’ sockets', async () => {
    const person = await admin.invite(base.split('/')[2], 'Careful', ['annotator']);
    const other = visitor();
    await other.call('POST', '/session', ApiClient.account('Careful'));
    const socket = new (socketClassFor(other))(syncUrl(server));
    await once(socket, 'open');
    const closed = once(socket, 'close');
    const change = (password, client = person) =>
      client.send('PUT', '/account/password', { password, newPassword: 'another long password' });
    expect((await errorOf(change('a guess'))).code).toBe('wrong-credentials');
    expect((await errorOf(change(PASSWORD, await person.script()))).code).toBe('no-token');
    expect((await change(PASSWORD)).status).toBe(204);
    await closed;
    expect((await other.send('GET', '/projects')).status).toBe(401);
    expect((await person.send('GET', '/projects')).status).toBe(200);
  });

  test('the last manager cannot step down', async () => {
    const response = admin.send('PUT', `${base}/members/${admin.user.id}`, {
      roles: ['annotator'],
    });
    expect((await errorOf(response)).code).toBe('last-manager');
    expect((await admin.call('GET', base)).roles).toContain('manager');
  });
});

describe('off loopback', () => {
  const server = useServer({ host: '0.0.0.0' });

  test('the first account needs the token, which works once', async () => {
    const client = new ApiClient(server.url.replace('localhost', '127.0.0.1'));
    const setUp = (name, token) =>
      client.send('POST', '/setup', { ...ApiClient.account(name), token });
    expect((await client.call('GET', '/session')).setup).toEqual({ needsToken: true });
    expect((await setUp('Eve')).status).toBe(403);
    expect((await setUp('Eve', 'guess')).status).toBe(403);
    await server.services.db.rateLimit.updateMany({ data: { points: LIMITS.secret.points } });
    expect((await setUp('Eve', 'guess')).status).toBe(429);
    expect((await setUp('Ada', server.services.setupToken)).status).toBe(201);
    expect((await setUp('Eve', server.services.setupToken)).status).toBe(409);
  });
});
