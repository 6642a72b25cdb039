import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { importProblem } from './import-direction.js';

test.each([
  ['lib/model/a.ts', '@/lib/plan/plan', false],
  ['lib/model/a.ts', './b', true],
  ['lib/plan/a.ts', '../model/b', true],
  ['lib/plan/a.ts', '../server/b', false],
  ['lib/plan/a.ts', 'node:fs', false],
  ['lib/plan/a.ts', '@/lib/audio/io/decode', false],
  ['lib/audio/io/a.ts', 'node:fs', true],
  ['lib/server/a.ts', '@/components/ui/button', false],
  ['lib/server/a.ts', '@/lib/cli/main', false],
  ['lib/cli/a.ts', '@/lib/server/serve', true],
  ['components/a/b.tsx', '@/lib/server/db', false],
  ['app/page.tsx', '@/lib/server/db', false],
  ['app/page.tsx', '@/components/ui/button', true],
  ['components/a/b.tsx', '@/lib/release/rules', true],
  ['components/a/b.tsx', '@/lib/release/archive', false],
  ['lib/release/rules.ts', 'node:fs', false],
])('%s importing %s is allowed: %s', (file, specifier, allowed) => {
  expect(importProblem(file, specifier) === undefined).toBe(allowed);
});

test('the project’s linter applies the rule', { tags: 'slow' }, async () => {
  // Loading the project's types would take half a minute.
  const eslint = new ESLint({ overrideConfig: tseslint.configs.disableTypeChecked });
  const [result] = await eslint.lintText("import '@/lib/server/app/serve';\n", {
    filePath: 'lib/model/example.ts',
  });
  expect(result.messages.map(({ ruleId }) => ruleId)).toEqual(['sotto/import-direction']);
});
