// The project's own configuration, run by ESLint on small trees.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { describe, expect, onTestFinished, test } from 'vitest';

function treeOf(files) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'sotto-lint-'));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  function write(file, text) {
    fs.mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
    fs.writeFileSync(path.join(cwd, file), text);
  }
  for (const [file, text] of Object.entries(files)) write(file, text);
  const eslint = new ESLint({
    cwd,
    overrideConfigFile: path.join(import.meta.dirname, '../../eslint.config.js'),
    overrideConfig: tseslint.configs.disableTypeChecked,
  });
  const errorsIn = (results) =>
    results.flatMap(({ filePath, messages }) =>
      messages
        .filter(
          ({ ruleId, severity, fatal }) =>
            fatal || (/^sotto\/|^no-restricted-syntax$/.test(ruleId) && severity === 2),
        )
        .map(
          ({ message }) => `${path.relative(cwd, filePath).replaceAll(path.sep, '/')}: ${message}`,
        ),
    );
  return {
    write,
    lint: async () => errorsIn(await eslint.lintFiles('.')).sort(),
    lintUnsaved: async (filePath, text) => errorsIn(await eslint.lintText(text, { filePath })),
  };
}

describe('import rings', { tags: 'slow' }, () => {
  test.each([
    "import './a';",
    "import type { A } from './a';",
    "import { a } from '@/components/x/a';",
    "export { a } from './a';",
    "export type { A } from './a';",
    "export * from './a';",
    "export * as a from './a';",
    "export const load = () => import('./a');",
    "export type A = import('./a').A;",
  ])('a ring of files is refused at both ends: %s', async (text) => {
    const [a, b] = ['components/x/a.tsx', 'components/x/b.ts'];
    expect(await treeOf({ [a]: "import './b';", [b]: text }).lint()).toEqual([
      `${a}: This import closes a ring of files: ${a} → ${b} → ${a}.`,
      `${b}: This import closes a ring of files: ${b} → ${a} → ${b}.`,
    ]);
  });

  test.each(['components', 'lib', 'lib/server'])(
    'a ring of three folders of %s is spelled out, though no file is in a ring',
    async (parent) => {
      const [a, b, c] = ['audio', 'video', 'formats'].map((name) => `${parent}/${name}`);
      const errors = await treeOf({
        [`${a}/one.ts`]: "import '../video';",
        [`${a}/two.ts`]: '',
        [`${b}/index.ts`]: '',
        [`${b}/deep/one.ts`]: "import type { C } from '../../formats/one';",
        [`${c}/one.ts`]: '',
        [`${c}/two.ts`]: `export * from '@/${a}/two';`,
      }).lint();
      expect(errors).toHaveLength(3);
      expect(errors[0]).toBe(
        `${a}/one.ts: This import closes a ring of folders: ${a} → ${b} → ${c} → ${a}, ` +
          `since ${b}/deep/one.ts imports ${c}/one.ts, and ${c}/two.ts imports ${a}/two.ts.`,
      );
    },
  );

  test('two ways to one file are no ring, and neither are tests, comments or packages', async () => {
    const tree = treeOf({
      'components/page/a.ts': "import '../left/b'; import '../right/c';",
      'components/left/b.ts': "import '../state/d';",
      'components/right/c.ts': "import '../state/d';",
      'components/state/d.ts': "// import '../page/a';\nimport 'components/page/a';",
      'components/state/d.test.ts': "import '../page/a';",
    });
    expect(await tree.lint()).toEqual([]);
  });

  test('a linter that keeps running sees unsaved text, and other files as they change', async () => {
    const tree = treeOf({ 'components/x/a.ts': "import './b';", 'components/x/b.ts': '' });
    const lintB = () => tree.lintUnsaved('components/x/b.ts', "import './a';");
    expect(await lintB()).toHaveLength(1);
    tree.write('components/x/a.ts', '');
    await expect.poll(lintB, { timeout: 10_000 }).toEqual([]);
    tree.write('components/x/c.ts', "import './b';");
    tree.write('components/x/a.ts', "import './c';");
    await expect.poll(lintB, { timeout: 10_000 }).toHaveLength(1);
  });
});

test('a feature of the server is imported through its index', { tags: 'slow' }, async () => {
  const errors = await treeOf({
    'lib/server/names/index.ts': "export * from './inner';",
    'lib/server/names/inner.ts': '',
    'lib/server/http/errors.ts': '',
    'lib/server/app/allowed.ts':
      "import '../names'; import '../http/errors'; void import('../names/inner');",
    'lib/server/app/allowed.test.ts': "import '../names/inner';",
    'bench/allowed.ts': "import '@/lib/server/names/inner';",
    'lib/server/app/refused.ts': "import type { A } from '../names/inner';",
    'lib/cli/refused.ts': "export * from '@/lib/server/names/inner';",
  }).lint();
  expect(errors).toEqual(
    ['lib/cli/refused.ts', 'lib/server/app/refused.ts'].map(
      (file) => `${file}: From outside, import lib/server/names through its index.ts.`,
    ),
  );
});

test.each([
  ["language === 'fi'", 1],
  ["settings.language !== 'en-GB'", 1],
  ["baseLanguage(tag) === 'de'", 1],
  ["['de', 'gsw'].includes(language)", 1],
  ['switch (language) {}', 1],
  ["language === 'und' || language === other.language || kind === 'fi'", 0],
])('only a language’s folder may branch on its tag: %s', { tags: 'slow' }, async (code, errors) => {
  const { lintUnsaved } = treeOf({});
  expect(await lintUnsaved('lib/detect/a.ts', code)).toHaveLength(errors);
  expect(await lintUnsaved('lib/languages/a.ts', code)).toEqual([]);
});
