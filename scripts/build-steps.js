import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fingerprint, whenChanged } from './fingerprint.js';
import { moveInlineScripts } from './inline-scripts.js';
import { markInUse, removeUnusedBuilds } from './old-builds.js';
import { ROOT, run, runTool } from './run.js';
import {
  copyOnnxRuntime,
  copyTrackingModels,
  serviceWorkerOptions,
  trackingOptions,
} from './worker-files.js';

const OUT = path.join(ROOT, 'out');
const CORE_INPUTS = ['lib', 'prisma/schema.prisma', 'package-lock.json', 'scripts/node-bundles.js'];

/** Installs the locked packages, unless they are there. Needs nothing but Node and npm. */
export function installPackages() {
  whenChanged('node_modules/.sotto-stamp', ['package-lock.json'], () => {
    console.error('Installing packages…');
    const args = [
      'ci',
      '--global=false',
      '--location=project',
      '--include=dev',
      '--no-audit',
      '--no-fund',
    ];
    const npm = process.env.npm_execpath;
    if (npm) run(process.execPath, [npm, ...args]);
    else run('npm', args);
  });
}

/** Tells `installPackages` that npm has just installed what the lock file says. */
export function notePackagesInstalled() {
  whenChanged('node_modules/.sotto-stamp', ['package-lock.json'], () => {});
}

/** Writes Prisma's client, unless it fits the schema. */
export function generateDatabaseClient() {
  if (!fs.existsSync(path.join(ROOT, 'prisma/schema.prisma'))) return;
  whenChanged('lib/server/db/generated/.stamp', ['prisma/schema.prisma', 'package.json'], () =>
    runTool('prisma/build/index.js', ['generate'], { quiet: true }),
  );
}

/**
 * Compiles the command line and the server, unless that is done. Each build has a folder of its
 * own that appears whole, so that commands started at the same time never load half of one.
 * @returns {Promise<string>} The path of the entry point.
 */
export async function buildCore() {
  const builds = path.join(ROOT, 'dist/core');
  const folder = path.join(builds, fingerprint(CORE_INPUTS));
  const entry = path.join(folder, 'main.js');
  if (!fs.existsSync(entry)) {
    generateDatabaseClient();
    const { bundleCommand } = await import('./node-bundles.js');
    const draft = `${folder}.${process.pid}`;
    await bundleCommand(draft);
    try {
      fs.renameSync(draft, folder);
    } catch (error) {
      fs.rmSync(draft, { recursive: true });
      if (!fs.existsSync(entry)) throw error;
    }
    removeUnusedBuilds(builds);
  }
  markInUse(folder);
  return entry;
}

/** Next emits the name model's default runtime too, which is twice the size and is never fetched. */
function removeDefaultRuntime() {
  const media = path.join(OUT, '_next/static/media');
  for (const file of fs.readdirSync(media).filter((name) => /^ort-wasm.*\.wasm$/.test(name)))
    fs.rmSync(path.join(media, file));
}

/** @param {import('esbuild').BuildOptions} options */
function bundle(options) {
  const { buildSync } = /** @type {import('esbuild')} */ (
    createRequire(import.meta.url)('esbuild')
  );
  buildSync(options);
}

/** The tracking worker, with its models and their weights beside it. */
export function buildTracking() {
  bundle(trackingOptions(OUT));
  copyTrackingModels(OUT);
}

/**
 * Gives the service worker the list of pages and scripts to store. Models and word lists are not
 * on it, so that a device gets only those of its project's language.
 * @param {string} build
 */
function buildServiceWorker(build) {
  const paths = fs
    .readdirSync(OUT, { recursive: true, encoding: 'utf8' })
    .map((file) => `/${file.replaceAll(path.sep, '/')}`)
    .filter(
      (file) =>
        /\.(html|txt|js|css|svg)$/.test(file) && !fs.existsSync(path.join(ROOT, 'public', file)),
    )
    .map((file) => file.replace(/index\.html$/, ''));
  bundle(serviceWorkerOptions(OUT, { build, paths }));
}

/** Builds the pages into `out/`, unless that is done. */
export function buildPages() {
  const inputs = [
    'app',
    'components',
    'workers',
    'lib',
    'public',
    'next.config.js',
    'package-lock.json',
    'scripts/build-steps.js',
    'scripts/inline-scripts.js',
    'scripts/worker-files.js',
  ];
  whenChanged('out/.stamp', inputs, () => {
    console.error('Building the pages. This can take a minute, once…');
    runTool('next/dist/bin/next', ['build'], { quiet: true });
    moveInlineScripts(OUT);
    buildServiceWorker(fingerprint(inputs));
    copyOnnxRuntime(OUT);
    removeDefaultRuntime();
    buildTracking();
  });
}
