import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { ApiClient } from '@/testing/api-client';
import { startServeProcessWith } from '@/testing/serve-process';

export { expect };

export const test = base.extend({
  /** Environment variables for the server. */
  serverEnv: {},

  /** A new installation, run by the real command. `start` brings it back on the same port. */
  server: async ({ serverEnv }, use) => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sotto-browser-'));
    let running = await startServeProcessWith(serverEnv, folder);
    const { url } = running;
    await use({
      url,
      dataFolder: folder,
      kill: () => running.stop('SIGKILL'),
      start: async () =>
        (running = await startServeProcessWith(serverEnv, folder, '--port', new URL(url).port)),
    });
    await running.stop();
    fs.rmSync(folder, { recursive: true, force: true });
  },

  /**
   * Opens a browser of its own for a person. With a `profile` folder, it can be closed and started
   * again. An error in a page, or a request elsewhere, fails the test.
   */
  browserFor: async ({ browser, server, launchOptions, viewport }, use) => {
    const problems: string[] = [];
    const contexts = [];
    await use(async (client?: ApiClient, profile?: string) => {
      const options = { baseURL: server.url, viewport };
      const context = await (profile
        ? browser.browserType().launchPersistentContext(profile, { ...launchOptions, ...options })
        : browser.newContext(options));
      contexts.push(context);
      if (client) {
        const [name, value] = client.cookie.split(/=(.*)/);
        await context.addCookies([
          { name, value, url: server.url, expires: Date.now() / 1000 + 3600 },
        ]);
      }
      context.on('weberror', (error) =>
        problems.push(`${error.error().message} ${error.error().stack}`),
      );
      context.on('request', (request) => {
        if (/^http/.test(request.url()) && !request.url().startsWith(server.url))
          problems.push(request.url());
      });
      return context.newPage();
    });
    for (const context of contexts) await context.close();
    expect(problems).toEqual([]);
  },

  /** An admin with a project, made through the API. */
  team: async ({ server }, use) => {
    const admin = await ApiClient.admin(server.url, 'First Tester');
    const project = await admin.call('POST', '/projects', { name: 'Field work' });
    await use({ admin, project });
  },
});

/** Checks a screen in light and dark for accessibility. `SOTTO_SCREENSHOTS` names a folder for pictures of it. */
export async function inspect(page: Page, name: string, { fullPage = false } = {}) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const folder = process.env.SOTTO_SCREENSHOTS;
    if (folder)
      await page.screenshot({ path: path.join(folder, `${name}-${colorScheme}.png`), fullPage });
    // The pages have no frames, and only their colours differ in the dark.
    const axe = new AxeBuilder({ page }).setLegacyMode();
    if (colorScheme === 'dark') axe.withRules(['color-contrast', 'link-in-text-block']);
    const { violations } = await axe.analyze();
    const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
    expect
      .soft(serious.map(({ id, nodes }) => `${name}, ${colorScheme}: ${id} in ${nodes[0].html}`))
      .toEqual([]);
  }
}
