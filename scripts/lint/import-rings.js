// Refuses an import that leads back to where it began: to its own file, or to its own folder.
import { importProblem } from './import-direction.js';
import { importGraph, resolveImport } from './import-graph.js';
import { checkImports, lintedFile } from './imports.js';

/** The folders directly inside each of these may form no ring. */
const PARENTS = ['components', 'lib', 'lib/server'];

/** @typedef {(file: string) => string | undefined} UnitOf The file or folder that a file counts as. */
/** @typedef {[importer: string, imported: string]} Import */

/** @type {{ kind: string, unitOf: UnitOf }[]} */
const LEVELS = [
  { kind: 'files', unitOf: (file) => file },
  ...PARENTS.map((parent) => {
    const child = new RegExp(`^${parent}/[^/]+`);
    return { kind: 'folders', unitOf: (/** @type {string} */ file) => child.exec(file)?.[0] };
  }),
];

/** @type {WeakMap<import('./import-graph.js').Graph, Map<string, Import[]>[]>} */
const incomingByGraph = new WeakMap();

/**
 * For each level, the imports that lead into each unit from another.
 * @param {import('./import-graph.js').Graph} graph
 */
function incomingImports(graph) {
  const levels =
    incomingByGraph.get(graph) ??
    LEVELS.map(({ unitOf }) => {
      /** @type {Map<string, Import[]>} */
      const incoming = new Map();
      for (const [importer, targets] of graph) {
        for (const imported of targets) {
          const [from, to] = [unitOf(importer), unitOf(imported)];
          if (!from || !to || from === to) continue;
          if (!incoming.has(to)) incoming.set(to, []);
          incoming.get(to)?.push([importer, imported]);
        }
      }
      return incoming;
    });
  incomingByGraph.set(graph, levels);
  return levels;
}

/**
 * Each unit from which imports lead to `home`, with the fewest imports that do.
 * @param {string} home
 * @param {UnitOf} unitOf
 * @param {Map<string, Import[]> | undefined} incoming
 */
function pathsTo(home, unitOf, incoming) {
  /** @type {Map<string | undefined, Import[]>} */
  const paths = new Map([[home, []]]);
  for (const [unit, path] of paths) {
    for (const step of incoming?.get(unit ?? '') ?? [])
      if (!paths.has(unitOf(step[0]))) paths.set(unitOf(step[0]), [step, ...path]);
  }
  return paths;
}

/** @type {import('eslint').Rule.RuleModule} */
export const noImportRings = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const file = lintedFile(context);
    // The file's own imports come from the linter, so an editor's unsaved text is what counts.
    const graph = importGraph(context.cwd);
    const levels = LEVELS.flatMap(({ kind, unitOf }, at) => {
      const home = unitOf(file);
      return home ? { kind, unitOf, paths: pathsTo(home, unitOf, incomingImports(graph)[at]) } : [];
    });
    return checkImports(context, (specifier) => {
      const target = resolveImport(graph, file, specifier);
      // An import against the order of the layers has an error already, which says more.
      if (!target || importProblem(file, specifier)) return undefined;
      for (const { kind, unitOf, paths } of levels) {
        const back = paths.get(unitOf(target));
        if (!back?.length) continue;
        const ring = [file, target, ...back.map(([, imported]) => imported)].map(unitOf);
        const steps = back.map(([importer, imported]) => `${importer} imports ${imported}`);
        const how = kind === 'folders' ? `, since ${steps.join(', and ')}` : '';
        return `This import closes a ring of ${kind}: ${ring.join(' → ')}${how}.`;
      }
      return undefined;
    });
  },
};
