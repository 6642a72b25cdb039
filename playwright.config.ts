import { defineConfig } from '@playwright/test';
import { WASM_TIERING } from './lib/system/wasm-tiering';

const LONG = /(aligning|cluster|main-job|managing|masks|offline|release|sound|teamwork)\.spec\.ts$/;

export default defineConfig({
  testDir: 'playwright',
  globalSetup: ['./playwright/find-browser.ts', './testing/database.ts'],
  // Each test runs a server, a database and several browsers, but also waits for timers and sound.
  workers: 3,
  // The long tests go first, so that no worker is left alone with one at the end.
  fullyParallel: true,
  projects: [
    { name: 'long', testMatch: LONG },
    { name: 'short', testIgnore: LONG },
  ],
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
      args: [
        '--disable-quic',
        '--disable-background-networking',
        '--disable-component-update',
        `--js-flags=${WASM_TIERING}`,
      ],
    },
  },
});
