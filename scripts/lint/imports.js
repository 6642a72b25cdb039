// What the project's rules on imports share. All paths are from the project's root, with slashes.
import path from 'node:path';

/** @param {import('eslint').Rule.RuleContext} context */
export function lintedFile(context) {
  return path.relative(context.cwd, context.filename).replaceAll(path.sep, '/');
}

/**
 * The path that `specifier` names, as written and so mostly without an extension. A package has none.
 * @param {string} file
 * @param {string} specifier
 */
export function importedPath(file, specifier) {
  if (specifier.startsWith('@/')) return specifier.slice(2);
  return specifier.startsWith('.') ? path.posix.join(file, '..', specifier) : undefined;
}

/**
 * Visits each import, re-export and `import()` of a file, and reports what `problemOf` says of it.
 * @param {import('eslint').Rule.RuleContext} context
 * @param {(specifier: string, isLazy: boolean) => string | undefined} problemOf
 * @returns {import('eslint').Rule.RuleListener}
 */
export function checkImports(context, problemOf) {
  /** @param {{ type: string, source?: import('estree').Expression | null }} node */
  function check({ type, source }) {
    if (source?.type !== 'Literal') return;
    const message = problemOf(String(source.value), type === 'ImportExpression');
    if (message) context.report({ node: source, message });
  }
  return {
    ImportDeclaration: check,
    ImportExpression: check,
    ExportAllDeclaration: check,
    ExportNamedDeclaration: check,
    TSImportType: check,
  };
}
