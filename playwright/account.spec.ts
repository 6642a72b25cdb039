import { ApiClient, PASSWORD } from '@/testing/api-client';
import { startProvider } from '@/testing/oidc-provider';
import { expect, inspect, test as base } from './fixtures';
import { button } from './screens';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  provider: async ({}, use) => {
    const provider = await startProvider();
    await use(provider);
    provider.stop();
  },
  serverEnv: ({ provider: { settings } }, use) =>
    use({
      SOTTO_OIDC_ISSUER: settings.issuer,
      SOTTO_OIDC_CLIENT_ID: settings.clientId,
      SOTTO_OIDC_CLIENT_SECRET: settings.clientSecret,
      SOTTO_OIDC_NAME: settings.name,
    }),
});

test('people come in through their institution, and look after their password and tokens', async ({
  server,
  provider,
  team: { admin, project },
  browserFor,
  page: visitor,
}) => {
  async function atProvider(login: string) {
    await visitor.getByLabel('Login').fill(login);
    await button(visitor, 'Continue').click();
  }

  await test.step('an invitation is accepted through the provider, once that answers', async () => {
    const { link } = await admin.call('POST', `/projects/${project.id}/invitations`, {
      roles: ['annotator'],
    });
    await visitor.goto(server.url + link);
    await button(visitor, 'Join through the Test University').click();
    await expect(visitor.getByText('sign-in does not answer')).toBeVisible();
    await inspect(visitor, 'join-institution');
    provider.open(server.url);
    await button(visitor, 'Join through the Test University').click();
    await atProvider('ida');
    await expect(visitor.getByRole('heading', { name: 'Field work' })).toBeVisible();
  });

  await test.step('an account with the same address opens only once it is connected', async () => {
    await visitor.context().clearCookies();
    await visitor.goto(`${server.url}/account/`);
    await button(visitor, 'Sign in through the Test University').click();
    await atProvider('firsttester');
    await expect(visitor.getByText('you have no account here')).toBeVisible();
    await inspect(visitor, 'sign-in-failed');

    await visitor.goto(`${server.url}/account/`);
    await visitor.getByLabel('E-mail address').fill(admin.user.email);
    await visitor.getByLabel('Password').fill(PASSWORD);
    await button(visitor, 'Sign in').click();
    await button(visitor, 'Connect…').click();
    await visitor.getByLabel('Present password').fill(PASSWORD);
    await button(visitor, 'Go on').click();
    await atProvider('firsttester');
    await expect(visitor.getByText('Connected. You can sign in through it.')).toBeVisible();
    await button(visitor, 'Sign out').click();
    await button(visitor, 'Sign in through the Test University').click();
    await expect(visitor.getByRole('link', { name: 'First Tester' })).toBeVisible();
  });

  const page = await browserFor(admin);
  await page.goto('/');
  await page.getByRole('link', { name: 'First Tester' }).click();

  await test.step('a new password signs the other devices out', async () => {
    await button(page, 'Change…').click();
    await page.getByLabel('Present password').fill('a guess');
    await page.getByLabel('New password').fill('another long password');
    await button(page, 'Change the password').click();
    await expect(page.getByText('Your present password is wrong.')).toBeVisible();
    await page.getByLabel('Present password').fill(PASSWORD);
    await button(page, 'Change the password').click();
    await expect(page.getByText('Your password is changed')).toBeVisible();
    await visitor.reload();
    await expect(visitor.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  });

  await test.step('a token is made, used and revoked', async () => {
    await button(page, 'New token…').click();
    await page.getByLabel('Name').fill('<b>Nightly</b> import');
    await button(page, 'Make the token').click();
    const authorization = `Bearer ${await page.getByLabel('Your token').inputValue()}`;
    const status = async () =>
      (await new ApiClient(server.url).send('GET', '/projects', undefined, { authorization }))
        .status;
    await inspect(page, 'new-token');
    expect(await status()).toBe(200);
    await page.reload();
    await expect(page.getByText(/^Last used .* Expires /)).toBeVisible();
    await inspect(page, 'account');
    await button(page, 'Revoke <b>Nightly</b> import').click();
    await button(page, 'Revoke').click();
    await expect(page.getByText('No tokens')).toBeVisible();
    expect(await status()).toBe(401);
  });

  await test.step('the reference shows a route’s fields', async () => {
    await page.getByRole('link', { name: 'API reference' }).click();
    await page.getByLabel('Find a route').fill('text');
    await page.getByText('Find all occurrences of a name').click();
    await expect(page.getByText('"exact" | "form"')).toBeVisible();
    await inspect(page, 'reference', { fullPage: true });
  });
});
