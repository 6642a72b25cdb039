import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, test as base } from '@playwright/test';
import { packagePath } from '@/lib/system/package-root';
import { ACCOUNT } from '@/scripts/dev/demo.js';
import { startProcess } from '@/testing/serve-process';
import { button, WorkspacePage } from './screens';

const PROBE = packagePath('app/reload-probe/page.tsx');

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  dev: async ({}, use) => {
    const data = fs.mkdtempSync(path.join(os.tmpdir(), 'sotto-dev-'));
    const dev = await startProcess({}, packagePath('scripts/dev.js'), '--port=0', '--data', data);
    await use(dev);
    await dev.stop();
    // Next's types would go on naming the probe, and fail the type check.
    for (const folder of [data, path.dirname(PROBE), packagePath('.next/dev/types')])
      fs.rmSync(folder, { recursive: true, force: true });
  },
});
test.use({ actionTimeout: 90_000 });

test('`npm run dev` has the demo ready, and follows changes', async ({ dev, page }) => {
  const workspace = new WorkspacePage(page);

  await test.step('the printed account opens the demo', async () => {
    expect(dev.output()).toContain(ACCOUNT.password);
    await page.goto(dev.url);
    await page.getByLabel('E-mail address').fill(ACCOUNT.email);
    await page.getByLabel('Password').fill(ACCOUNT.password);
    await button(page, 'Sign in').click();
    await page.getByRole('link', { name: /^Demo/ }).click();
    await page.getByRole('link', { name: 'interview.eaf' }).click();
    await workspace.marks('proposed').filter({ hasText: 'Margaret Ashdown' }).waitFor();
  });

  await test.step('saving a file of the server restarts it, and the page goes on', async () => {
    fs.utimesSync(packagePath('lib/server/runtime/settings.ts'), new Date(), new Date());
    await expect.poll(dev.output).toContain('Restarting the server');
    await workspace.decide('bakery', 'h');
    await expect(workspace.marks('hidden')).toHaveText(['bakery']);
    await expect(workspace.status).toHaveText('Saved');
  });

  await test.step('an open page shows an edit of its source', async () => {
    const write = (text) => fs.writeFileSync(PROBE, `export default () => <h1>${text}</h1>;`);
    fs.mkdirSync(path.dirname(PROBE), { recursive: true });
    write('Before');
    await expect.poll(async () => (await page.goto(`${dev.url}/reload-probe/`)).ok()).toBe(true);
    await expect(page.getByRole('heading')).toHaveText('Before');
    write('After');
    await expect(page.getByRole('heading')).toHaveText('After');
  });
});
