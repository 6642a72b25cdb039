import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './run.js';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;
/** In the pages without being imported: Next's own runtime, and what the build copies. */
const NOT_IMPORTED = [
  ...['next', 'react', 'react-dom', 'scheduler', 'onnxruntime-web'],
  ...['@mediapipe/face_detection', '@mediapipe/face_mesh', '@mediapipe/hands'],
];

/** The files that the pages and the workers are built from. */
async function inputsOfPages() {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['app/**/*.tsx', 'workers/*.ts'],
    outdir: 'unwritten',
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    metafile: true,
    external: ['next', '*.css'],
    logLevel: 'error',
  });
  return Object.keys(metafile.inputs);
}

/**
 * @typedef {object} Manifest What a notice takes from a `package.json`.
 * @property {string} name
 * @property {string} version
 * @property {string} [license]
 * @property {{ type: string }[]} [licenses] The older form.
 * @property {string | { name: string }} [author]
 */

/** @param {string} folder An installed package. */
function noticeOf(folder) {
  /** @param {string} name */
  const read = (name) => fs.readFileSync(path.join(ROOT, folder, name), 'utf8').trim();
  /** @type {Manifest} */
  const { name, version, license, licenses, author } = JSON.parse(read('package.json'));
  const texts = fs
    .readdirSync(path.join(ROOT, folder), { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => read(entry.name));
  const terms = license ?? licenses?.[0]?.type;
  const heading = [
    `${name} ${version}`,
    terms,
    typeof author === 'object' ? author.name : author,
  ].filter(Boolean);
  return [`==== ${heading.join(', ')}`, ...texts].join('\n\n');
}

/**
 * The licences of the packages whose code is built into Sotto's own files.
 * @param {string[]} inputs The files that the Node bundles are built from.
 */
export async function bundledLicences(inputs) {
  const folders = new Set([
    ...[...inputs, ...(await inputsOfPages())].flatMap(
      (file) => PACKAGE_FOLDER.exec(file)?.[0] ?? [],
    ),
    ...NOT_IMPORTED.map((name) => `node_modules/${name}`),
  ]);
  const installed = [...folders].filter((each) => each.startsWith('node_modules/'));
  return `${installed.sort().map(noticeOf).join('\n\n')}\n`;
}
