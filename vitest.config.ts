import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { WASM_TIERING } from './lib/system/wasm-tiering.ts';

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('.', import.meta.url)) } },
  test: {
    include: ['{lib,components,scripts}/**/*.test.ts'],
    globalSetup: 'testing/database.ts',
    setupFiles: ['testing/seed.ts'],
    // Vitest leaves one core free, which on a machine with two would halve its speed.
    maxWorkers: '100%',
    execArgv: [WASM_TIERING],
    reporters: ['dot'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
