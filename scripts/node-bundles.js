import path from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './run.js';

/** What bundled CommonJS expects to find. */
const COMMON_JS = `import { createRequire as requireFrom } from 'node:module';
const require = requireFrom(import.meta.url);`;

/**
 * Builds transformers.js from its source, where the module that loads its runtime can be replaced.
 * @type {import('esbuild').Plugin}
 */
const transformersFromSource = {
  name: 'transformers-from-source',
  setup(bundler) {
    bundler.onResolve({ filter: /^@huggingface\/transformers$/ }, ({ path: name }) => ({
      path: path.join(ROOT, 'node_modules', name, 'src/transformers.js'),
    }));
    bundler.onResolve({ filter: /^\.\/onnx-node\.js$/ }, () => ({
      path: path.join(ROOT, 'lib/system/onnx-runtime.ts'),
    }));
  },
};

/** Packages that a library imports for work that Sotto never asks of it, and what is bundled instead. */
const LEFT_OUT = new Map([
  ['sharp', 'export default {}'],
  ['onnxruntime-web/webgpu', 'export default {}'],
  // graphile-worker would run a configuration file from the current folder, compiling it if need be.
  ['cosmiconfig', 'export const cosmiconfigSync = () => ({ search: () => null })'],
]);

/** @type {import('esbuild').Plugin} */
const leaveOut = {
  name: 'leave-out',
  setup(bundler) {
    const filter = new RegExp(`^(${[...LEFT_OUT.keys()].join('|')})$`);
    const namespace = 'left-out';
    bundler.onResolve({ filter }, ({ path: name }) => ({ path: name, namespace }));
    bundler.onLoad({ filter, namespace }, ({ path: name }) => ({ contents: LEFT_OUT.get(name) }));
  },
};

/** @satisfies {import('esbuild').BuildOptions} */
const FOR_NODE = {
  absWorkingDir: ROOT,
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  metafile: true,
  plugins: [transformersFromSource, leaveOut],
};

/**
 * The command line and the server, with all their libraries. So they start quickly, and an
 * installation runs the versions that the lock file names.
 * @param {string} outdir
 */
export function commandOptions(outdir, { sourcemap = true } = {}) {
  return {
    ...FOR_NODE,
    entryPoints: ['lib/cli/main.ts'],
    outdir,
    // The default entry is a UMD module, whose `require` calls a bundler cannot follow.
    alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
    banner: { js: COMMON_JS },
    sourcemap,
    sourcesContent: false,
  };
}

/**
 * @param {string} outdir
 * @param {{ sourcemap?: boolean }} [options]
 */
export function bundleCommand(outdir, options) {
  return build(commandOptions(outdir, options));
}

/**
 * What other programs can import.
 * @param {string} outdir
 * @param {string[]} entryPoints
 * @param {string[]} external The packages that are installed beside it.
 */
export function bundleLibrary(outdir, entryPoints, external) {
  return build({ ...FOR_NODE, entryPoints, entryNames: '[name]', outdir, external });
}
