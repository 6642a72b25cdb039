import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { packagePath } from '@/lib/system/package-root';
import { ApiClient } from '@/testing/api-client';
import { withDatabase } from '@/testing/database';
import { startServeProcessWith } from '@/testing/serve-process';
import { seriousFindings } from './accessibility';
import { watch } from './watch';

export { expect };

/** The demo's transcript and video. */
export const DEMO = ['eaf', 'mp4'].map((ending) => packagePath(`demo/interview.${ending}`));

/** A language without a model, for tests that use no proposals: a model costs each page seconds. */
export const NO_MODEL = { language: 'und' };

export const test = base.extend({
  /** Environment variables for the server. */
  serverEnv: {},

  /** A new installation, run by the real command. `start` brings it back on the same port. */
  server: async ({ serverEnv }, use) => {
    const folder = withDatabase(fs.mkdtempSync(path.join(os.tmpdir(), 'sotto-browser-')));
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

  /** What `watch` has noted. Any that is left at the end fails the test. */
  // eslint-disable-next-line no-empty-pattern
  problems: ({}, use) => use([]),

  /**
   * Opens a browser of its own for a person. With a `profile` folder, it can be closed and started
   * again. An error in a page, a request elsewhere or a refusal by the policy fails the test.
   */
  browserFor: async ({ browser, server, launchOptions, viewport, problems }, use) => {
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
      await watch(context, server.url, problems);
      return context.newPage();
    });
    for (const context of contexts) await context.close();
    expect(problems).toEqual([]);
  },

  /** The project's language. */
  language: 'en',

  /** An admin with a project, made through the API. */
  team: async ({ server, language }, use) => {
    const admin = await ApiClient.admin(server.url, 'First Tester');
    const project = await admin.call('POST', '/projects', { name: 'Field work', language });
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
    // Only the colours differ in the dark.
    const rules = colorScheme === 'dark' ? ['color-contrast', 'link-in-text-block'] : undefined;
    const serious = await seriousFindings(page, rules);
    expect.soft(serious, `${name}, ${colorScheme}`).toEqual([]);
  }
}
