import { defineConfig } from 'vitest/config';
import { testProjects } from './testing/test-files.ts';

export default defineConfig(({ mode }) => ({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    globalSetup: mode === 'unit' ? [] : ['testing/build.ts', 'testing/database.ts'],
    // Vitest leaves one core free, which on a machine with two would halve its speed.
    maxWorkers: '100%',
    reporters: ['dot'],
    projects: testProjects({ unitOnly: mode === 'unit' }),
  },
}));
