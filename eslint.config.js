import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { featureIndex } from './scripts/lint/feature-index.js';
import { importDirection } from './scripts/lint/import-direction.js';
import { noImportRings } from './scripts/lint/import-rings.js';

const TESTS = ['**/*.test.ts', 'playwright/**', 'testing/**'];
/** Selectors for code that branches on a language's tag. `und` is no language, and may be asked for. */
const TAG = '/^(?!und$)[a-z]{2,3}(-[A-Za-z]+)*$/';
const holdsLanguage = (/** @type {string} */ node) =>
  `:matches(${['name', 'property.name', 'callee.name'].map((name) => `[${node}.${name}=/[lL]anguage$|^lang$/]`).join(', ')})`;
const TAG_COMPARISONS = [
  `BinaryExpression[right.value=${TAG}]${holdsLanguage('left')}`,
  `CallExpression[callee.object.elements.0.value=${TAG}]${holdsLanguage('arguments.0')}`,
  `SwitchStatement${holdsLanguage('discriminant')}`,
];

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
      'sotto-dev-data',
      'test-results',
    ],
  },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: {
      sotto: {
        rules: {
          'feature-index': featureIndex,
          'import-direction': importDirection,
          'no-import-rings': noImportRings,
        },
      },
    },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      // Indexed access is checked, so loops over arrays that know their bounds need `!`.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    // Tests are outside the TypeScript project, so only the source gets the type-aware rules.
    files: ['{app,bench,bin,components,lib,scripts,training,workers}/**/*.{js,ts,tsx}'],
    ignores: TESTS,
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      // A function that implements an asynchronous interface is `async` even with nothing to await,
      // so that what it throws becomes a rejection.
      '@typescript-eslint/require-await': 'off',
      // Props and closures are typed as `onClose(): void`, which the rule takes for methods with a `this`.
      '@typescript-eslint/unbound-method': 'off',
      // Passing on `signal.reason` or a caught error is fine.
      '@typescript-eslint/prefer-promise-reject-errors': [
        'error',
        { allowThrowingAny: true, allowThrowingUnknown: true },
      ],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    // The linter does not see a JSDoc cast, which is how JavaScript gives parsed JSON its type.
    files: ['**/*.js'],
    rules: { '@typescript-eslint/no-unsafe-assignment': 'off' },
  },
  {
    ignores: TESTS,
    rules: { 'sotto/import-direction': 'error', 'sotto/no-import-rings': 'error' },
  },
  { files: ['lib/**'], ignores: TESTS, rules: { 'sotto/feature-index': 'error' } },
  {
    files: ['**/*.{ts,tsx}'],
    // The rule does not see that a route's handler is typed by its table.
    ignores: [...TESTS, 'lib/server/**/*routes.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['{app,components,lib,training,workers}/**'],
    ignores: [...TESTS, 'lib/languages/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: TAG_COMPARISONS.join(', '),
          message:
            'Ask `languageFor(tag)` in lib/languages, and add a field to `Language` if it lacks the answer.',
        },
      ],
    },
  },
  {
    files: TESTS,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "CallExpression[callee.property.name=/^(skip|skipIf|runIf)$/]:not([arguments.0.callee.name='lacks'])",
          message:
            'Skip with `lacks` from testing/needs.ts, which fails where nothing may be missing.',
        },
      ],
    },
  },
  {
    files: ['{app,components}/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
);
