import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(): string {
  let folder = path.dirname(fileURLToPath(import.meta.url));
  while (!fs.existsSync(path.join(folder, 'package.json'))) folder = path.dirname(folder);
  return folder;
}

const ROOT = findRoot();

/** The path of a file that ships with Sotto, the same from the source and from a build. */
export function packagePath(...parts: string[]): string {
  return path.join(ROOT, ...parts);
}

/** The command's entry in the build that is running, so that a child process has the same code. */
export function commandFile(): string {
  const isBundled = import.meta.url.endsWith('.js');
  const folder = path.dirname(fileURLToPath(import.meta.url));
  return isBundled ? path.join(folder, 'main.js') : packagePath('bin/sotto.js');
}

export function packageVersion(): string {
  const manifest = fs.readFileSync(packagePath('package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
