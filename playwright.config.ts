import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'playwright',
  globalSetup: './playwright/find-browser.ts',
  // Each test runs a server, a database and several browsers.
  workers: 2,
  timeout: 240_000,
  expect: { timeout: 30_000 },
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: process.env.SOTTO_CHROMIUM,
      args: ['--disable-quic', '--disable-background-networking', '--disable-component-update'],
    },
  },
});
