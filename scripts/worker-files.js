// The workers and runtimes that lie beside the pages, and that Next does not build.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { ROOT } from './run.js';

const BUNDLED = { absWorkingDir: ROOT, bundle: true };

/**
 * The runtime of the name model is too large for the repository, and must not come from a CDN.
 * @param {string} out The folder that is served.
 */
export function copyOnnxRuntime(out) {
  const fromLibrary = createRequire(import.meta.resolve('@huggingface/transformers'));
  for (const file of ['ort-wasm-simd-threaded.mjs', 'ort-wasm-simd-threaded.wasm']) {
    const source = fromLibrary.resolve(`onnxruntime-web/${file}`);
    fs.cpSync(source, path.join(out, 'onnx-runtime', file));
  }
}

/**
 * Puts the tracking worker's models and their weights beside it.
 * @param {string} out
 */
export function copyTrackingModels(out) {
  const require = createRequire(import.meta.url);
  /** @type {Record<string, string[]>} */
  const files = require('../lib/video/tracking/files.json');
  for (const [model, names] of Object.entries(files)) {
    for (const name of names)
      fs.cpSync(require.resolve(`@mediapipe/${model}/${name}`), path.join(out, 'tracking', name));
  }
}

/**
 * @param {string} out
 * @returns {import('esbuild').BuildOptions}
 */
export function trackingOptions(out) {
  const outfile = path.join(out, 'tracking/worker.js');
  return { ...BUNDLED, entryPoints: ['workers/tracking.ts'], outfile, minify: true };
}

/**
 * @param {string} out
 * @param {{ build: string, paths: string[] }} shell The pages and scripts that the worker stores.
 * @returns {import('esbuild').BuildOptions}
 */
export function serviceWorkerOptions(out, shell) {
  const define = { SHELL: JSON.stringify(shell) };
  return { ...BUNDLED, entryPoints: ['workers/service-worker.ts'], outdir: out, define };
}
