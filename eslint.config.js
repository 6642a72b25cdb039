import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importDirection } from './scripts/import-direction.js';

const TESTS = ['**/*.test.ts', 'playwright/**', 'testing/**'];

export default defineConfig(
  {
    ignores: [
      '.next',
      'dist',
      'out',
      'public',
      'next-env.d.ts',
      'lib/server/db/generated',
      'sotto-data',
      'test-results',
    ],
  },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { sotto: { rules: { 'import-direction': importDirection } } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      // Indexed access is checked, so loops over arrays that know their bounds need `!`.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  { ignores: TESTS, rules: { 'sotto/import-direction': 'error' } },
  {
    files: ['**/*.{ts,tsx}'],
    // The rule does not see that a route's handler is typed by its table.
    ignores: [...TESTS, 'lib/server/api/**'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['{app,components}/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
);
