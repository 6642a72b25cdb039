// The browser tests of `npm run test:slow`.
import { defineConfig } from '@playwright/test';
import usual from '../playwright.config';

export default defineConfig({
  ...usual,
  testDir: '.',
  outputDir: '../test-results',
  globalSetup: ['./find-browser.ts', '../testing/database.ts'],
  workers: 1,
  projects: [
    { name: 'dev', testMatch: 'dev.slow.ts' },
    {
      name: 'firefox',
      testMatch: /[\\/](main-job|masks|offline)\.spec\.ts$/,
      use: {
        browserName: 'firefox',
        // Firefox as people install it, driven by WebDriver BiDi, and not Playwright's patched build.
        channel: 'moz-firefox',
        // For a screenshot Playwright adds a style to the page, which the policy refuses.
        screenshot: 'off',
        launchOptions: {
          executablePath: process.env.SOTTO_FIREFOX,
          // Otherwise Firefox asks Mozilla for settings and experiments at each start.
          env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
          firefoxUserPrefs: { 'services.settings.server': 'data:,#remote-settings-dummy/v1' },
        },
      },
    },
  ],
});
