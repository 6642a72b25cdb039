#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

/** A checkout builds what has changed. The package has no source, and comes built. */
async function entryPoint() {
  if (!existsSync(new URL('../lib', import.meta.url)))
    return new URL('../dist/package/command/main.js', import.meta.url);
  const { buildCore, buildPages } = await import('../scripts/build-steps.js');
  const entry = await buildCore();
  const args = process.argv.slice(2);
  if (args[0] === 'serve' && !args.includes('--help')) buildPages();
  return pathToFileURL(entry);
}

await import((await entryPoint()).href);
