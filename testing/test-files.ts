// Sorts the test files for Vitest.
import fs from 'node:fs';
import path from 'node:path';
import { WASM_TIERING } from '../lib/system/wasm-tiering.ts';

const ROOT = path.join(import.meta.dirname, '..');
const FOLDERS = ['lib', 'components', 'scripts', 'testing'];

/** What shows that a test starts the command, a server, a database or ffmpeg. */
const STARTS_PROGRAMS =
  /testing\/(built-server|database|media|serve-process|server|services)'|\/(embedded|ffmpeg)'|\bsotto\(|bin\/sotto/;
/** A file that mocks or stubs gets its own process. The others share one, and load libraries once. */
const NEEDS_ISOLATION = /\b(vi|useFfmpeg)\b/;

const FILES = FOLDERS.flatMap((folder) =>
  fs
    .readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => `${folder}/${file.replaceAll(path.sep, '/')}`),
);

function matching(pattern: RegExp) {
  return FILES.filter((file) => pattern.test(fs.readFileSync(path.join(ROOT, file), 'utf8')));
}

/** Vitest's projects. `unitOnly` leaves out all that needs a database, a build, a program or data. */
export function testProjects({ unitOnly }: { unitOnly: boolean }) {
  const leftOut = unitOnly ? matching(STARTS_PROGRAMS) : [];
  const isolated = matching(NEEDS_ISOLATION);
  return [true, false].map((isolate) => ({
    resolve: { alias: { '@': ROOT } },
    test: {
      name: isolate ? 'isolated' : 'shared',
      isolate,
      // By a pattern, so that a watching run finds a new file.
      include: isolate ? isolated : FOLDERS.map((folder) => `${folder}/**/*.test.ts`),
      exclude: isolate ? leftOut : [...leftOut, ...isolated],
      tags: [
        {
          name: 'slow',
          description: 'Takes seconds, or counts on all of its random cases.',
          skip: unitOnly,
        },
      ],
      env: unitOnly ? { SOTTO_TEST_NEEDS: 'withheld' } : {},
      setupFiles: ['testing/seed.ts', ...(unitOnly ? ['testing/fewer-runs.ts'] : [])],
      execArgv: [WASM_TIERING],
      testTimeout: 60_000,
      hookTimeout: 120_000,
    },
  }));
}
