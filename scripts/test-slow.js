// `npm run test:slow [PART…]`: what takes too long for `npm test`, or needs programs from conda-forge.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { buildCore, buildPages, installPackages } from './build-steps.js';
import { ROOT, TOOL_ENV } from './run.js';

const VITEST = ['node_modules/vitest/vitest.mjs', 'run'];
const PLAYWRIGHT = [
  'node_modules/@playwright/test/cli.js',
  'test',
  '-c',
  'playwright/slow.config.ts',
];
/** The tests that read or render recordings, as Vitest's filters. */
const MEDIA_TESTS = [
  'lib/audio/io',
  'lib/video/io',
  'lib/release',
  'lib/system',
  'lib/cli/hum',
  'lib/cli/mask',
  'lib/server/exports',
  'lib/server/recordings/chunks-job',
];

/** @type {string | undefined} */
let programs;

/**
 * Runs a program, and throws if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 */
function check(program, args, env) {
  const options = { cwd: ROOT, env: { ...TOOL_ENV, ...env } };
  const { status, error } = spawnSync(program, args, { ...options, stdio: 'inherit' });
  if (error)
    throw new Error(`${program} could not be started. Is it installed? (${error.message})`);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed.`);
}

/**
 * Installs the newest package that fits, until this run ends.
 * @param {string} spec
 * @returns {string} The folder of its programs.
 */
function fromCondaForge(spec) {
  programs ??= fs.mkdtempSync(path.join(os.tmpdir(), 'sotto-programs-'));
  // Under root, the package is also tried as an ordinary user.
  fs.chmodSync(programs, 0o755);
  const prefix = path.join(programs, spec.replace('=', '-'));
  check('micromamba', [
    'create',
    '-qy',
    '-p',
    prefix,
    '--override-channels',
    '-c',
    'conda-forge',
    spec,
  ]);
  return path.join(prefix, 'bin');
}

/** @param {number} version */
function packageOnNode(version) {
  const folder = fromCondaForge(`nodejs=${version}`);
  const node = path.join(folder, 'node');
  const env = { PATH: [folder, process.env.PATH].join(path.delimiter) };
  check(node, ['--version']);
  check(node, ['--import', 'tsx', 'bench/package.ts', 'tarball'], env);
}

/** @type {Record<string, () => void>} */
const PARTS = {
  dev: () => check(process.execPath, [...PLAYWRIGHT, '--project', 'dev']),
  firefox() {
    const firefox = process.env.SOTTO_FIREFOX || path.join(fromCondaForge('firefox'), 'firefox');
    check(firefox, ['--version']);
    const [args, env] = [[...PLAYWRIGHT, '--project', 'firefox'], { SOTTO_FIREFOX: firefox }];
    // Tracking needs WebGL, which on Linux even a headless Firefox has only with a display.
    if (process.platform === 'linux' && !process.env.DISPLAY)
      check('xvfb-run', ['--auto-servernum', process.execPath, ...args], env);
    else check(process.execPath, args, env);
  },
  ffmpeg() {
    const folder = fromCondaForge('ffmpeg');
    const env = {
      SOTTO_FFMPEG: path.join(folder, 'ffmpeg'),
      SOTTO_FFPROBE: path.join(folder, 'ffprobe'),
    };
    check(env.SOTTO_FFMPEG, ['-version']);
    // npm's build, the fallback, is the same as in `npm test`.
    check(process.execPath, [...VITEST, ...MEDIA_TESTS, '-t', '^(?!.*the fallback ffmpeg)'], env);
  },
  node22: () => packageOnNode(22),
  node24: () => packageOnNode(24),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (names.some((name) => !Object.hasOwn(PARTS, name))) {
  console.error(`Choose among ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

installPackages();
await buildCore();
buildPages();
const results = names.map((name) => {
  console.log(`\n== ${name}`);
  const start = performance.now();
  try {
    PARTS[name]?.();
    return `${name} passed in ${Math.round((performance.now() - start) / 1000)} s`;
  } catch (error) {
    process.exitCode = 1;
    return `${name} FAILED: ${error instanceof Error ? error.message : String(error)}`;
  }
});
if (programs) fs.rmSync(programs, { recursive: true });
console.log(['', ...results].join('\n'));
