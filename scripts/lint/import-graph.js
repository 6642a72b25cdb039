// Which source file imports which, as the files stand on disk.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { importedPath } from './imports.js';

const FOLDERS = ['app', 'bench', 'components', 'lib', 'scripts', 'training', 'workers'];
const SOURCE = /\.(tsx?|js|css)$/;
const LEFT_OUT = /\.test\.ts$|\/generated\//;
const ENDINGS = ['', '.ts', '.tsx', '/index.ts'];
/** An editor keeps the linter running while files change. Listing them for each file would be slow. */
const FRESH_MS = 1000;

/** @typedef {Map<string, string[]>} Graph Each file, with the files that it imports. */

/** @type {Map<string, { mtimeMs: number, specifiers: string[] }>} */
const parsed = new Map();
/** @type {{ root: string, atMs: number, listing: string, graph: Graph } | undefined} */
let last;

/** @param {ts.Node} node */
function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument))
    return node.argument.literal;
  const isLazy = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
  return isLazy ? node.arguments[0] : undefined;
}

/**
 * TypeScript's quicker `preProcessFile` would miss `export * as`.
 * @param {ts.Node} node
 * @param {string[]} found
 */
function specifiersUnder(node, found = []) {
  const specifier = specifierOf(node);
  if (specifier && ts.isStringLiteral(specifier)) found.push(specifier.text);
  node.forEachChild((child) => void specifiersUnder(child, found));
  return found;
}

/**
 * @param {string} absolute
 * @param {number} mtimeMs
 */
function specifiersIn(absolute, mtimeMs) {
  let known = parsed.get(absolute);
  if (known?.mtimeMs !== mtimeMs) {
    const text = absolute.endsWith('.css') ? '' : fs.readFileSync(absolute, 'utf8');
    const source = ts.createSourceFile(absolute, text, ts.ScriptTarget.Latest);
    known = { mtimeMs, specifiers: specifiersUnder(source) };
    parsed.set(absolute, known);
  }
  return known.specifiers;
}

/**
 * Each source file, with the time of its last change.
 * @param {string} root
 */
function listSources(root) {
  return FOLDERS.filter((folder) => fs.existsSync(path.join(root, folder)))
    .flatMap((folder) =>
      fs
        .readdirSync(path.join(root, folder), { recursive: true, withFileTypes: true })
        .map(({ parentPath, name }) =>
          `${parentPath.slice(root.length + 1)}/${name}`.replaceAll(path.sep, '/'),
        ),
    )
    .filter((file) => SOURCE.test(file) && !LEFT_OUT.test(file))
    .map((file) => ({ file, mtimeMs: fs.statSync(`${root}/${file}`).mtimeMs }));
}

/**
 * The file of the graph that `file` means by `specifier`, if any.
 * @param {Graph} graph
 * @param {string} file
 * @param {string} specifier
 */
export function resolveImport(graph, file, specifier) {
  const named = importedPath(file, specifier);
  return named && ENDINGS.map((ending) => named + ending).find((each) => graph.has(each));
}

/**
 * @param {string} root
 * @param {ReturnType<typeof listSources>} sources
 */
function graphOf(root, sources) {
  /** @type {Graph} */
  const graph = new Map(sources.map(({ file }) => [file, []]));
  for (const { file, mtimeMs } of sources) {
    const specifiers = specifiersIn(path.join(root, file), mtimeMs);
    graph.set(
      file,
      specifiers.flatMap((specifier) => resolveImport(graph, file, specifier) ?? []),
    );
  }
  return graph;
}

/**
 * The same object for as long as no file changes.
 * @param {string} root
 * @returns {Graph}
 */
export function importGraph(root) {
  if (last?.root === root && Date.now() - last.atMs < FRESH_MS) return last.graph;
  const sources = listSources(root);
  const listing = JSON.stringify(sources);
  const graph =
    last?.root === root && last.listing === listing ? last.graph : graphOf(root, sources);
  last = { root, atMs: Date.now(), listing, graph };
  return graph;
}
