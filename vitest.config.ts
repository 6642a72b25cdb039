import fs from 'node:fs';
import path from 'node:path';
import { defineConfig } from 'vitest/config';
import { WASM_TIERING } from './lib/system/wasm-tiering.ts';

const ROOT = import.meta.dirname;
const FILES = ['lib', 'components', 'scripts'].flatMap((folder) =>
  fs
    .readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => `${folder}/${file.replaceAll(path.sep, '/')}`),
);

/** A file that mocks or stubs gets its own process. The others share one, and load libraries once. */
function needsIsolation(file: string): boolean {
  return /\b(vi|useFfmpeg)\b/.test(fs.readFileSync(path.join(ROOT, file), 'utf8'));
}

const resolve = { alias: { '@': ROOT } };
const common = {
  setupFiles: ['testing/seed.ts'],
  execArgv: [WASM_TIERING],
  // Vitest leaves one core free, which on a machine with two would halve its speed.
  maxWorkers: '100%',
  testTimeout: 60_000,
  hookTimeout: 120_000,
};

export default defineConfig({
  resolve,
  test: {
    globalSetup: 'testing/database.ts',
    reporters: ['dot'],
    projects: [true, false].map((isolate) => ({
      resolve,
      test: {
        ...common,
        name: isolate ? 'isolated' : 'shared',
        isolate,
        include: FILES.filter((file) => needsIsolation(file) === isolate),
      },
    })),
  },
});
