// A folder of lib/server that has an index.ts is a feature, and that file is all that it offers.
import fs from 'node:fs';
import path from 'node:path';
import { checkImports, importedPath, lintedFile } from './imports.js';

/** @type {import('eslint').Rule.RuleModule} */
export const featureIndex = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const file = lintedFile(context);
    return checkImports(context, (specifier, isLazy) => {
      // A command or a child process loads one file lazily, so that it starts without all the others.
      if (isLazy) return undefined;
      const [, folder, inside] =
        /^(lib\/server\/[^/]+)\/(.+)/.exec(importedPath(file, specifier) ?? '') ?? [];
      if (!folder || inside === 'index' || file.startsWith(`${folder}/`)) return undefined;
      if (!fs.existsSync(path.join(context.cwd, folder, 'index.ts'))) return undefined;
      return `From outside, import ${folder} through its index.ts.`;
    });
  },
};
