import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './run.js';

const NOT_BUILT_FROM = /\.test\.tsx?$|[\\/](fixtures|generated)[\\/]/;

/**
 * A short hash of the files and folders that a build is made from.
 * @param {string[]} inputs Paths from the project's root.
 * @returns {string}
 */
export function fingerprint(inputs) {
  const hash = createHash('sha256');
  /** @param {string} name */
  function add(name) {
    const file = path.join(ROOT, name);
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (!stats || NOT_BUILT_FROM.test(name)) return;
    if (stats.isDirectory()) {
      for (const child of fs.readdirSync(file).sort()) add(path.join(name, child));
    } else {
      hash.update(name).update(fs.readFileSync(file));
    }
  }
  inputs.forEach(add);
  return hash.digest('hex').slice(0, 16);
}

/**
 * Runs `step` unless `stamp` says that it has already run on these inputs.
 * @param {string} stamp A path from the project's root.
 * @param {string[]} inputs
 * @param {() => void} step
 */
export function whenChanged(stamp, inputs, step) {
  const file = path.join(ROOT, stamp);
  const current = fingerprint(inputs);
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === current) return;
  step();
  fs.writeFileSync(file, current);
}
