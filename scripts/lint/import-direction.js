import { checkImports, importedPath, lintedFile } from './imports.js';

/** A folder may import its own files and those of a lower rank. The core is all the rest of `lib`. */
const RANKS = {
  app: 3,
  workers: 3,
  'lib/cli': 3,
  components: 2,
  'lib/server': 2,
  lib: 1,
  'lib/model': 0,
};
const BROWSER_PARTS = ['app', 'workers', 'components'];
/** What may load Node's own modules. All else, even the rules for releases, also runs in browsers. */
const NODE_ONLY = /^lib\/(cli|server|release(?!\/(rules|approval)[./])|system|[^/]+\/io)\//;

/**
 * @param {string} file A path from the project's root.
 * @returns {keyof typeof RANKS | undefined}
 */
function partOf(file) {
  const parts = /** @type {(keyof typeof RANKS)[]} */ (Object.keys(RANKS));
  return parts.sort((a, b) => b.length - a.length).find((part) => file.startsWith(`${part}/`));
}

/**
 * Why `file` may not import `specifier`, or nothing if it may.
 * @param {string} file A path from the project's root.
 * @param {string} specifier
 * @returns {string | undefined}
 */
export function importProblem(file, specifier) {
  const from = partOf(file);
  if (!from) return undefined;
  const target = `${importedPath(file, specifier) ?? ''}/`;
  const to = partOf(target);
  if (to && to !== from && RANKS[to] >= RANKS[from]) return `${from} may not import ${to}.`;
  if (!NODE_ONLY.test(file) && (specifier.startsWith('node:') || NODE_ONLY.test(target))) {
    const place = BROWSER_PARTS.includes(from) ? 'runs in the browser' : 'also runs in workers';
    return `This file ${place}, and ${specifier} needs Node.`;
  }
  return undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const file = lintedFile(context);
    return checkImports(context, (specifier) => importProblem(file, specifier));
  },
};
